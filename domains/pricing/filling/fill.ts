import { isDeepStrictEqual } from 'node:util';
import type { Currency } from 'shelfline';
import {
  type FillPrices,
  invalid,
  type ListedPrice,
  type ParsedInputOf,
  type PriceChange,
  type ResultOf,
  type ScanProducts,
} from 'shelfline/contracts';
import type { PriceRow } from '../entities.ts';
import { emptyPrice } from '../price.ts';
import type { PriceRepository } from '../repository.ts';
import { type Convert, conversion } from './conversion.ts';

type Input = ParsedInputOf<typeof FillPrices>;
type Product = ResultOf<typeof ScanProducts>['items'][number];
type Variant = Product['variants'][number];

const samplesOfEachKind = 10;
const maxWholeDigits = 11;

function ownPrice({ regularPrice, regularCompareAtPrice, sale }: Variant, currency: Currency): ListedPrice {
  return {
    price: currency.toMinor(regularPrice) ?? null,
    compareAtPrice: currency.toMinor(regularCompareAtPrice) ?? null,
    salePrice: currency.toMinor(sale?.price) ?? null,
    saleStartsAt: sale?.startsAt ?? null,
    saleEndsAt: sale?.endsAt ?? null,
  };
}

function changeTo(row: PriceRow, currency: Currency): PriceChange {
  const price = currency.format(row.salePrice);
  return {
    price: currency.format(row.price),
    compareAtPrice: currency.format(row.compareAtPrice),
    sale: price === null ? null : { price, startsAt: row.saleStartsAt, endsAt: row.saleEndsAt },
  };
}

/** Works out a fill, a page of products at a time, and keeps its report. It writes nothing. */
export class Fill {
  readonly report: ResultOf<typeof FillPrices>;
  readonly #from: Currency;
  readonly #to: Currency;
  readonly #isFromOwn: boolean;
  readonly #overwrites: boolean;
  readonly #convert: Convert;

  constructor(input: Input, { own, from, to }: Record<'own' | 'from' | 'to', Currency>) {
    this.report = { dryRun: input.dryRun, added: 0, replaced: 0, kept: 0, withoutSource: 0, sample: [] };
    this.#from = from;
    this.#to = to;
    this.#isFromOwn = from.code === own.code;
    this.#overwrites = input.overwrite;
    this.#convert = conversion(from, to, input);
  }

  /** The attributes to write, by the variants' ids. */
  async changesTo(products: readonly Product[], prices: PriceRepository) {
    const [from, to] = [this.#from, this.#to];
    const ids = products.flatMap(({ variants }) => variants.map(({ id }) => id));
    const rows = await prices.ofVariants(ids, [from.code, to.code]);
    const stored = new Map(rows.map((row) => [`${row.variantId} ${row.currency}`, row]));
    const storedIn = ({ code }: Currency, { id }: Variant) => stored.get(`${id} ${code}`) ?? emptyPrice(id, code);

    const changes = new Map<string, Record<string, unknown>>();
    for (const { name, variants } of products) {
      for (const variant of variants) {
        const source = this.#isFromOwn ? ownPrice(variant, from) : storedIn(from, variant);
        const old = storedIn(to, variant);
        const filled = source.price === null ? old : this.#filled(old, source, name);
        if (isDeepStrictEqual(filled, old)) {
          this.report[old.price === null ? 'withoutSource' : 'kept']++;
          continue;
        }
        changes.set(variant.id, { prices: { [to.code]: changeTo(filled, to) } });
        if (++this.report[old.price === null ? 'added' : 'replaced'] > samplesOfEachKind) continue;
        this.report.sample.push({
          id: variant.id,
          product: name,
          sku: variant.sku,
          source: from.format(source.price) ?? '',
          oldPrice: to.format(old.price),
          newPrice: to.format(filled.price),
          oldCompareAtPrice: to.format(old.compareAtPrice),
          newCompareAtPrice: to.format(filled.compareAtPrice),
          oldSalePrice: to.format(old.salePrice),
          newSalePrice: to.format(filled.salePrice),
        });
      }
    }
    return changes;
  }

  #filled(old: PriceRow, source: ListedPrice, product: string): PriceRow {
    if (old.price !== null && !this.#overwrites) return old;
    const converted = (minor: number | null) => (minor === null ? null : this.#amount(minor, product));
    const kept = this.#overwrites ? undefined : old;
    const sale = typeof kept?.salePrice === 'number' ? kept : { ...source, salePrice: converted(source.salePrice) };
    return {
      ...old,
      price: converted(source.price),
      compareAtPrice: kept?.compareAtPrice ?? converted(source.compareAtPrice),
      salePrice: sale.salePrice,
      saleStartsAt: sale.saleStartsAt,
      saleEndsAt: sale.saleEndsAt,
    };
  }

  #amount(minor: number, product: string): number {
    const amount = this.#convert(minor);
    if (String(amount).length > maxWholeDigits + this.#to.decimals)
      throw invalid(`At this rate a price of "${product}" has more than ${maxWholeDigits} digits`, 'rate');
    return Number(amount);
  }
}
