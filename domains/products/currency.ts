import type { Currency } from 'shelfline';
import type { Problem } from 'shelfline/contracts';

type Path = readonly (string | number)[];

const amountFields = [
  'price',
  'regularPrice',
  'compareAtPrice',
  'regularCompareAtPrice',
  'minPrice',
  'maxPrice',
  'minVariantPrice',
  'maxVariantPrice',
];
const listFields = ['products', 'variants'];

/** Finds the amounts with too many decimals in a message's unparsed input, and in its products and variants. */
export function inexactAmounts(input: unknown, currency: Currency, path: Path = [], lists = listFields): Problem[] {
  if (typeof input !== 'object' || input === null) return [];
  const problems = amountFields.flatMap((field): Problem[] => {
    const message = currency.problemWith(Reflect.get(input, field));
    return message ? [{ message, path: [...path, field] }] : [];
  });
  const nested = lists.flatMap((field, level) => {
    const items: unknown = Reflect.get(input, field);
    if (!Array.isArray(items)) return [];
    return items.flatMap((item, at) => inexactAmounts(item, currency, [...path, field, at], lists.slice(level + 1)));
  });
  const sale = path.at(-1) === 'sale' ? undefined : Reflect.get(input, 'sale');
  return [...problems, ...inexactAmounts(sale, currency, [...path, 'sale'], []), ...nested];
}

/** The options of a handler whose input holds amounts. */
export const exactAmounts = {
  check: (input: unknown, { currency }: { readonly currency: Currency }) => inexactAmounts(input, currency),
};
