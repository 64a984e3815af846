import { isDeepStrictEqual } from 'node:util';
import { valueOfField } from 'shelfline';
import { Failure, GetVariantsByIds, notFound, type Problem, SetPrices } from 'shelfline/contracts';
import type { PriceRow } from '../entities.ts';
import { changed, emptyPrice, saleProblem } from '../price.ts';
import { handle, type ReadContext } from '../scope.ts';

/** Finds unknown currencies, and amounts with too many decimals, in the unparsed input. */
function check(input: unknown, { currencies }: ReadContext): Problem[] {
  const { value } = Object(input);
  if (typeof value !== 'object' || Array.isArray(value)) return [];
  return Object.entries(value ?? {}).flatMap(([code, change]) => {
    const currency = currencies.find(code);
    if (!currency) return { message: currencies.rule, path: ['value', code] };
    return ['price', 'compareAtPrice', 'sale.price'].flatMap((name) => {
      const message = currency.problemWith(valueOfField(Object(change), { name }));
      return message ? { message, path: ['value', code, ...name.split('.')] } : [];
    });
  });
}

export const setPrices = handle(
  SetPrices,
  async ({ id, value }, { prices, currencies, query, now }) => {
    const stored = new Map((await prices.ofVariants([id], currencies.codes)).map((row) => [row.currency, row]));
    const rows = new Map<string, PriceRow>();
    const problems: Problem[] = [];
    for (const [key, change] of value ? Object.entries(value) : currencies.codes.map((code) => [code, null] as const)) {
      const currency = currencies.find(key);
      if (!currency) continue;
      const { code } = currency;
      const row = changed(rows.get(code) ?? stored.get(code) ?? emptyPrice(id, code), change, currency);
      const problem = saleProblem(row);
      if (problem) problems.push({ ...problem, path: ['value', key, ...problem.path] });
      rows.set(code, row);
    }
    if (problems.length > 0) throw new Failure('invalid', problems);

    const changes = [...rows.values()].filter(
      (row) => !isDeepStrictEqual(row, stored.get(row.currency) ?? emptyPrice(id, row.currency)),
    );
    const variants = await query(GetVariantsByIds, { ids: [id] });
    if (variants.length === 0) throw notFound(`There is no variant ${id}`);
    for (const row of changes) await prices.save(row, now());
    if (changes.length > 0) prices.noteChanges(variants);
  },
  { check },
);
