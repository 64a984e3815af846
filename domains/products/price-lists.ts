import { Currency, type ReadContext } from 'shelfline';
import { type ListedPrice, PriceLists } from 'shelfline/contracts';

/** What some variants cost in a currency other than the store's, by their ids. */
export interface PriceList {
  readonly currency: Currency;
  readonly prices: Readonly<Record<string, ListedPrice>>;
}

type Variants = readonly { readonly id: string }[];
type Reader = Pick<ReadContext, 'gather' | 'perspective'> & { readonly currency: Currency };

/** The lists that other domains offer: all, or that of one currency. */
export async function priceLists(
  variants: Variants,
  { gather }: Pick<Reader, 'gather'>,
  currency?: string,
): Promise<PriceList[]> {
  const lists = await gather(PriceLists, { variantIds: variants.map(({ id }) => id), currency });
  return lists
    .flat()
    .map(({ currency: code, decimals, prices }) => ({ currency: new Currency(code, decimals), prices }));
}

export const isInOwnCurrency = ({ perspective, currency }: Reader): boolean =>
  perspective.currency === undefined || perspective.currency === currency.code;

/** Undefined for a reader of the store's own currency. */
export async function readersList(variants: Variants, reader: Reader): Promise<PriceList | undefined> {
  const code = reader.perspective.currency;
  if (!code || isInOwnCurrency(reader)) return undefined;
  const [list] = await priceLists(variants, reader, code);
  return list ?? { currency: new Currency(code), prices: {} };
}
