import type { StoredProduct, StoredVariant, VariantFields } from '../drafts.ts';
import type { DateHints } from '../reading/dates.ts';
import { parseMoment, readMoment } from '../reading/moments.ts';
import { bareNumber, type Parsed, parseAmount } from '../reading/numbers.ts';
import type { WooField, WooRow } from './woocommerce-headers.ts';
import { keptCell, namesPrices } from './woocommerce-properties.ts';
import type { WooSurvey } from './woocommerce-survey.ts';

/** WooCommerce's four price columns. Undefined is one that the file lacks. */
type Prices = Readonly<Record<'regular' | 'price' | 'startsAt' | 'endsAt', string | null | undefined>>;

/** The prices of a new variant, and those of a stored one, which keeps what the file has no column for. */
export function readPrices(row: WooRow, survey: WooSurvey) {
  const hints = { order: survey.dates.order, century: 2000 };
  const [regular, price] = [row.amount('regularPrice'), row.amount('salePrice')];
  // Beside a blank sale price, dates say nothing and stay left over.
  const startsAt = price === null ? null : readMoment(row, 'saleStarts', 'start', hints);
  const endsAt = price === null ? null : readMoment(row, 'saleEnds', 'end', hints);
  const inFile = { regular, price, startsAt, endsAt };
  if (endsFirst(inFile)) for (const field of ['salePrice', 'saleStarts', 'saleEnds'] as const) row.putBack(field);

  function given(stored: StoredVariant, product: StoredProduct): VariantFields {
    if (!namesPrices(row.columns)) return {};
    const before = pricesOf(stored, product, row, hints);
    const after = (name: keyof Prices) => (inFile[name] === undefined ? before[name] : inFile[name]);
    const prices = {
      regular: after('regular'),
      price: after('price'),
      startsAt: after('startsAt'),
      endsAt: after('endsAt'),
    };
    if (price && endsAt === undefined && before.endsAt && before.endsAt.slice(0, 10) < row.reading.today)
      row.warn('salePrice', 'The sale keeps its dates, which have passed. Give it new or blank ones to run it again');
    if (!prices.price && (startsAt || endsAt))
      row.warn(startsAt ? 'saleStarts' : 'saleEnds', 'There is no sale price for this date to apply to');
    return { ...fieldsOf(prices, row), ...(!stored.sale && { regularCompareAtPrice: null }) };
  }
  return { fields: fieldsOf(inFile, row), given };
}

const endsFirst = ({ startsAt, endsAt }: Prices) => Boolean(startsAt && endsAt && endsAt <= startsAt);

function fieldsOf(prices: Prices, row: WooRow): VariantFields {
  const { regular, price, startsAt = null, endsAt = null } = prices;
  if (!price) return { regularPrice: regular, sale: price === null ? null : undefined };
  if (endsFirst(prices)) {
    row.warn('salePrice', 'The sale ends before it starts, so the regular price applies');
    return { regularPrice: regular, sale: null };
  }
  if (regular) return { regularPrice: regular, sale: { price, startsAt, endsAt } };
  if (regular === null) row.warn('salePrice', 'There is no regular price, so the sale price takes its place');
  return { regularPrice: price, sale: null };
}

/**
 * WooCommerce has no compare-at price, so one beside no sale is the regular price of a sale. A store may also hold a
 * sale's dates in properties, and there too the price of one that was not running when it was imported.
 */
function pricesOf(stored: StoredVariant, product: StoredProduct, row: WooRow, hints: DateHints): Prices {
  const { regularPrice, regularCompareAtPrice, sale } = stored;
  if (sale) return { regular: regularPrice, ...sale };
  const { currency, timeZone } = row.reading;
  const kept = (field: WooField, parse: (text: string) => Parsed<string>) => {
    const text = keptCell(product, stored, field, row.columns);
    const parsed = text ? parse(text) : undefined;
    return parsed && 'value' in parsed ? parsed.value : undefined;
  };
  const startsAt = kept('saleStarts', (text) => parseMoment(text, 'start', timeZone, hints));
  const endsAt = kept('saleEnds', (text) => parseMoment(text, 'end', timeZone, hints));
  if (regularCompareAtPrice !== null) return { regular: regularCompareAtPrice, price: regularPrice, startsAt, endsAt };
  const waiting = kept('salePrice', (text) => parseAmount(bareNumber(text).number, undefined, currency));
  // Without a date that can be read, a sale that was not running would start.
  return { regular: regularPrice, price: ((startsAt ?? endsAt) && waiting) ?? null, startsAt, endsAt };
}
