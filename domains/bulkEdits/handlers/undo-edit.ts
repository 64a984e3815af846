import { isDeepStrictEqual } from 'node:util';
import { revise } from 'shelfline';
import { type BulkEdit, BulkEditUpdated, conflict, GetCategoriesByIds, UndoBulkEdit } from 'shelfline/contracts';
import { isCustom, readerOf, readProducts, type Write, write } from '../catalog.ts';
import type { Change } from '../entities.ts';
import { handle, type WriteContext } from '../scope.ts';
import { subjectOf } from '../subject.ts';

const maxNamedSkips = 100;

const itemsOf = (value: unknown) => [value ?? []].flat().map(String);

/** Gives a test of whether the categories, the custom field and the choices of an old value still exist. */
async function availability(changes: readonly Change[], { query, attached }: WriteContext) {
  const ids = [...new Set(changes.flatMap(({ field, before }) => (field === 'categoryIds' ? itemsOf(before) : [])))];
  const categories = new Set((await query(GetCategoriesByIds, { ids })).map(({ id }) => id));
  const described = new Map((await attached.fields('products')).map((field) => [field.name, field]));
  return ({ field, before }: Change): boolean => {
    if (field === 'categoryIds') return itemsOf(before).every((id) => categories.has(id));
    if (!isCustom(field)) return true;
    const choices = described.get(field)?.choices ?? [];
    return described.has(field) && (choices.length === 0 || itemsOf(before).every((item) => choices.includes(item)));
  };
}

export const undoEdit = handle(UndoBulkEdit, async ({ id }, context) => {
  context.expectBulk();
  const edit = await context.edits.get(id);
  if (edit.undoneAt) throw conflict('This edit is undone already');
  const changes = await context.edits.changesOf(id);
  const productIds = [...new Set(changes.map(({ productId }) => productId))];
  const products = await readProducts(productIds, [...new Set(changes.map(({ field }) => field))], context);
  const current = readerOf(products);
  const isAvailable = await availability(changes, context);
  const owners = new Map(products.flatMap(({ variants }) => variants.map((one) => [one.id, one.productId])));

  function obstacleTo(change: Change) {
    const value = current(change);
    if (!isAvailable(change)) return 'unavailable';
    if (isDeepStrictEqual(value, change.after)) return undefined;
    return value === undefined || (change.field === 'status' && value === 'deleted') ? 'deleted' : 'changed';
  }

  const writes: Write[] = [];
  const skips: BulkEdit['skips'] = [];
  for (const change of changes) {
    const reason = obstacleTo(change);
    if (reason) skips.push({ id: change.id, name: change.name, field: change.field, reason });
    else writes.push({ ...change, productId: owners.get(change.id) ?? change.productId, value: change.before });
  }
  await write(writes, products, context);

  const outcome = { restored: writes.length, skipped: skips.length, skips: skips.slice(0, maxNamedSkips) };
  const now = context.now();
  const revised = revise(edit, { undoneAt: now, ...outcome }, now);
  context.publish(BulkEditUpdated, { ...subjectOf(edit), changes: revised });
  return outcome;
});
