import { defineScope } from 'shelfline';
import { type Changes, VersionFields, VersionParts } from 'shelfline/contracts';
import { scope } from '../scope.ts';
import { pricesOf } from '../variant.ts';

const { contribute } = defineScope(scope);

export const offerVariants = contribute(VersionParts, async ({ type, id }, { variants }) =>
  type === 'products' ? { type: 'variants', key: 'productId', ids: await variants.idsOfProduct(id) } : null,
);

/** `price` is derived. Stock follows sales, and a variant's place depends on the others, so neither goes back. */
const withoutDerived = ({ price, stock, position, productId, ...stored }: Changes): Changes => stored;

/** During a sale `compareAtPrice` reads as the regular price, so events tell of changes to it that were never stored. */
function withStoredCompareAt(
  history: readonly Changes[],
  present: { regularPrice: unknown; sale: unknown },
): Changes[] {
  let { regularPrice, sale } = present;
  const newestFirst = history.toReversed().map(({ compareAtPrice: shown, regularCompareAtPrice, ...rest }) => {
    if (rest.regularPrice) regularPrice = rest.regularPrice.from;
    if (rest.sale) sale = rest.sale.from;
    const compareAtPrice = regularCompareAtPrice ?? (sale && shown?.from === regularPrice ? undefined : shown);
    return compareAtPrice ? { ...rest, compareAtPrice } : rest;
  });
  return newestFirst.reverse();
}

export const offerStoredFields = contribute(
  VersionFields,
  async ({ type, id, history }, { variants, currency, now }) => {
    if (type === 'products') return { history: history.map(withoutDerived) };
    if (type !== 'variants') return null;
    const row = await variants.getEvenIfDeleted(id);
    return {
      history: withStoredCompareAt(history.map(withoutDerived), pricesOf(row, currency, now())),
      stored: { compareAtPrice: currency.format(row.compareAtPrice) },
    };
  },
);
