import { defineScope, sql } from 'shelfline';
import { DeletedRecords, Failure, maxPageSize, readAllProducts } from 'shelfline/contracts';
import type { VariantRow } from '../entities.ts';
import { type ReadContext, scope } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { staff } from '../visibility.ts';

const { contribute } = defineScope(scope);

/** Starts the cursors of the second list: the variants that went with their product. */
const withProduct = 'withProduct:';

async function pageAfter(cursor: string, { variants, now }: ReadContext) {
  const deleted = !cursor.startsWith(withProduct);
  const page = { number: 1, size: maxPageSize, after: cursor.replace(withProduct, '') };
  const audience = { ...staff, lists: deleted ? sql`true` : sql`products.deleted_at is not null` };
  const { items, next } = await variants.list({ deleted, sort: [], page }, audience, now(), 0);
  return { items, next: deleted ? (next ?? withProduct) : next ? withProduct + next : null };
}

async function among(ids: readonly string[], { variants }: ReadContext) {
  const live = new Set((await variants.byIds(ids, staff)).map(({ id }) => id));
  const items: VariantRow[] = [];
  for (const id of ids.filter((one) => !live.has(one))) {
    try {
      items.push(await variants.getEvenIfDeleted(id));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
  return { items, next: null };
}

/** No list shows the variants of a deleted product, though they come back with it. */
export const offerDeletedVariants = contribute(DeletedRecords, async ({ type, ids, after = '' }, context) => {
  if (type !== 'variants') return null;
  context.authorize(readAllProducts);
  const { items, next } = await (ids ? among(ids, context) : pageAfter(after, context));
  return { items: items.map(showVariants(context)), next };
});
