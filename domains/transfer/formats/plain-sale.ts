import type { Sale } from 'shelfline/contracts';
import type { StoredVariant, VariantFields } from '../drafts.ts';
import { quoted } from '../findings.ts';
import { readMoment } from '../reading/moments.ts';
import { bareNumber, parseAmount } from '../reading/numbers.ts';
import type { PlainValues } from './plain-values.ts';
import { flags } from './plain-words.ts';

/** What some cells make of a variant: of a stored one, or else of a new one. */
export type Change = (stored?: StoredVariant) => VariantFields;

/** A price, a start or an end that has no column keeps its stored value. */
export function readSale(row: PlainValues, regularPrice: string | null | undefined): Change {
  const { columns, reading } = row;
  const hints = { order: reading.dateOrder };
  const [startsAt, endsAt] = [readMoment(row, 'saleStarts', 'start', hints), readMoment(row, 'saleEnds', 'end', hints)];
  const onSale = row.word('onSale', flags);
  const stated = row.amount('salePrice');
  // Shops write 0 for no sale.
  const isNone = stated && Number(stated) === 0 && !onSale && !columns.has('record');
  const salePrice = isNone ? null : stated;
  const discounted = readDiscount(row);
  if (onSale === false && salePrice) row.putBack('salePrice');
  if (stated === undefined && !discounted) row.putBack('onSale');

  let hasFailed = false;
  function checked(sale: Sale): VariantFields {
    if (!sale.startsAt || !sale.endsAt || Date.parse(sale.startsAt) < Date.parse(sale.endsAt)) return { sale };
    if (!hasFailed) row.error(endsAt ? 'saleEnds' : 'saleStarts', 'A sale must end after it starts');
    hasFailed = true;
    return {};
  }

  return (stored) => {
    if (onSale === false) return { sale: null };
    const reduced = discounted?.(regularPrice === undefined ? stored?.regularPrice : regularPrice);
    const given = salePrice ?? (discounted ? reduced : salePrice);
    const price = given === undefined ? stored?.sale?.price : given;
    if (!price) return price === null ? { sale: null } : {};
    return checked({
      price,
      startsAt: startsAt === undefined ? (stored?.sale?.startsAt ?? null) : startsAt,
      endsAt: endsAt === undefined ? (stored?.sale?.endsAt ?? null) : endsAt,
    });
  };
}

/** Gives the sale price for a regular one, or null for none. */
function readDiscount(row: PlainValues): ((regular: string | null | undefined) => string | null) | undefined {
  const fields = (['discountPercent', 'discount'] as const).filter((field) => row.take(field) !== undefined);
  const field = fields.find((name) => row.peek(name));
  if (!field) return fields.length > 0 ? () => null : undefined;

  const { currency } = row.reading;
  const text = row.peek(field);
  const isPercent = field === 'discountPercent' || text.includes('%');
  const digits = bareNumber(text.replace('%', '').trim()).number.replace(/^-/, '');
  const parsed = parseAmount(digits, row.markOf(field), isPercent ? { code: '%', decimals: 20 } : currency);
  if ('problem' in parsed) row.error(field, parsed.problem);
  const size = 'value' in parsed ? Number(parsed.value) : 0;
  const scale = 10 ** currency.decimals;

  return (regular) => {
    if (!size || !regular) return null;
    const units = Math.round(Number(regular) * scale);
    const left = Math.round(isPercent ? (units * (100 - size)) / 100 : units - size * scale);
    if (left < 0) row.error(field, `${quoted(text)} is more than the whole price`);
    return left < 0 ? null : (left / scale).toFixed(currency.decimals);
  };
}
