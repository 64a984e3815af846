import type { Currency } from 'shelfline';
import type { PriceChange, Prices, Problem } from 'shelfline/contracts';
import type { PriceRow } from './entities.ts';

const noSale = { salePrice: null, saleStartsAt: null, saleEndsAt: null };

export function emptyPrice(variantId: string, currency: string): PriceRow {
  return { variantId, currency, price: null, compareAtPrice: null, ...noSale, dueAt: null };
}

export const isEmpty = ({ price, compareAtPrice, salePrice }: PriceRow): boolean =>
  (price ?? compareAtPrice ?? salePrice) === null;

export const nextDue = ({ saleStartsAt, saleEndsAt }: PriceRow, now: string): string | null =>
  [saleStartsAt, saleEndsAt].find((moment) => moment && moment > now) ?? null;

const givenOr = <Value>(given: Value | undefined, stored: Value): Value => (given === undefined ? stored : given);

export function changed(row: PriceRow, change: PriceChange | null, currency: Currency): PriceRow {
  if (change === null) return emptyPrice(row.variantId, row.currency);
  const { price, compareAtPrice, sale } = change;
  // A sale's dates go with its price.
  const kept = sale === null || sale?.price === null ? noSale : row;
  return {
    ...row,
    price: givenOr(currency.toMinor(price), row.price),
    compareAtPrice: givenOr(currency.toMinor(compareAtPrice), row.compareAtPrice),
    salePrice: givenOr(currency.toMinor(sale?.price), kept.salePrice),
    saleStartsAt: givenOr(sale?.startsAt, kept.saleStartsAt),
    saleEndsAt: givenOr(sale?.endsAt, kept.saleEndsAt),
  };
}

/** What is wrong with a sale once a change has been merged into it. */
export function saleProblem({ salePrice, saleStartsAt, saleEndsAt }: PriceRow): Required<Problem> | undefined {
  if (salePrice === null && (saleStartsAt ?? saleEndsAt) !== null)
    return { message: 'A sale needs a price', path: ['sale', 'price'] };
  if (saleStartsAt && saleEndsAt && saleStartsAt >= saleEndsAt)
    return { message: 'A sale must end after it starts', path: ['sale', 'endsAt'] };
  return undefined;
}

export function toPrices(row: PriceRow, currency: Currency): Prices[string] {
  const [price, compareAtPrice, salePrice] = [row.price, row.compareAtPrice, row.salePrice].map((minor) =>
    currency.format(minor),
  );
  const { saleStartsAt: startsAt, saleEndsAt: endsAt } = row;
  return {
    ...(price && { price }),
    ...(compareAtPrice && { compareAtPrice }),
    ...(salePrice && { sale: { price: salePrice, ...(startsAt && { startsAt }), ...(endsAt && { endsAt }) } }),
  };
}
