import type { Currency, Timeline } from 'shelfline';
import type { PriceList } from '../price-lists.ts';
import { condense, hasSale, type Pricing, priceRange, saleRuns } from '../pricing.ts';

type Numbers = Record<string, Timeline | Timeline['first']>;

/** The reader's currency, and the read models' columns that are in it. */
export interface PriceColumns {
  readonly currency: Currency;
  readonly price: string;
  readonly onSale: string;
}

const namesIn = ({ code }: Currency) => ({ price: `price ${code}`, onSale: `onSale ${code}` });

export const priceColumns = (own: Currency, other: Currency | undefined): PriceColumns =>
  other ? { currency: other, ...namesIn(other) } : { currency: own, price: 'price', onSale: 'onSale' };

export const sortedIn = ({ price }: PriceColumns, sort: readonly string[]): string[] =>
  sort.map((key) => (key === 'price' ? price : key === '-price' ? `-${price}` : key));

/** A value that follows some sales, at each of their starts and ends. */
function overTime(
  pricings: readonly Pricing[],
  valueAt: (time: string) => number | boolean | null,
): Timeline | Timeline['first'] {
  const moments = pricings.flatMap((pricing) =>
    hasSale(pricing) ? [pricing.saleStartsAt ?? '', pricing.saleEndsAt ?? ''] : [],
  );
  if (!moments.some(Boolean)) return valueAt('');
  return {
    first: valueAt(''),
    steps: [...new Set(moments.filter(Boolean))].sort().map((moment) => [moment, valueAt(moment)]),
  };
}

export function priceFields(pricings: readonly Pricing[]): Record<'price' | 'onSale', Timeline | Timeline['first']> {
  if (!pricings.some(hasSale)) return { price: priceRange(pricings, '').min, onSale: false };
  return {
    price: overTime(pricings, (time) => priceRange(pricings, time).min),
    onSale: overTime(pricings, (time) => pricings.some((pricing) => saleRuns(pricing, time))),
  };
}

/** Adds the columns of the other currencies, for the lowest price among these variants. */
export function withListedPrices(
  numbers: Numbers,
  variants: readonly { readonly id: string }[],
  lists: readonly PriceList[],
): Numbers {
  for (const { currency, prices } of lists) {
    const names = namesIn(currency);
    const { price, onSale } = priceFields(condense(variants.flatMap(({ id }) => prices[id] ?? [])));
    numbers[names.price] = price;
    numbers[names.onSale] = onSale;
  }
  return numbers;
}
