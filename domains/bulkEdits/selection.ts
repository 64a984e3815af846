import { type BulkSelection, bulkEditLimits, invalid, ListProducts, maxPageSize } from 'shelfline/contracts';
import { type Product, readProducts } from './catalog.ts';
import type { WriteContext } from './scope.ts';

async function matching(filter: BulkSelection['filter'], { query }: WriteContext): Promise<string[]> {
  const ids: string[] = [];
  for (let after: string | null | undefined = ''; typeof after === 'string'; ) {
    const page: { size: number; after: string } = { size: maxPageSize, after };
    const { items, total, next } = await query(ListProducts, { ...filter, sort: ['createdAt'], page });
    if (total > bulkEditLimits.products)
      throw invalid(`One edit takes at most ${bulkEditLimits.products} products, and ${total} are selected`);
    ids.push(...items.map(({ id }) => id));
    after = next;
  }
  return ids;
}

/** The selected products, and how many of the `ids` name no live one. */
export async function select(
  { ids, all, filter }: BulkSelection,
  fields: readonly string[],
  context: WriteContext,
): Promise<{ products: Product[]; missing: number }> {
  // A filter alone is not enough, since one that is left empty by mistake would select the whole catalog.
  if (ids ? all || filter : !all) throw invalid('Give either ids, or all with any filters', 'ids');
  const wanted = ids ? [...new Set(ids)] : await matching(filter, context);
  const products = await readProducts(wanted, fields, context);
  return { products, missing: wanted.length - products.length };
}
