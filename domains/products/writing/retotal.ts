import { isDeepStrictEqual } from 'node:util';
import { foldedKey } from 'shelfline';
import { GetCategoryAncestryVersion } from 'shelfline/contracts';
import { ancestryOf, type CategorySet } from '../ancestry.ts';
import type { ProductRow, TotalRow } from '../entities.ts';
import type { Standing } from '../repositories/totals.ts';
import type { WriteContext } from '../scope.ts';
import type { ProductEdit } from './edit.ts';

/** So many products that join the totals, or with a negative count leave them. */
type Move = Standing & { readonly count: number };

/** Sums the moves into one gain for each total. */
function gainsOf<M extends Move>(kind: TotalRow['kind'], moves: readonly M[], keysOf: (move: M) => Iterable<string>) {
  const gains = new Map<string, TotalRow>();
  for (const move of moves) {
    const { status, inStock, count } = move;
    for (const key of keysOf(move)) {
      const row = `${status} ${inStock} ${key}`;
      gains.set(row, { kind, key, status, inStock, total: (gains.get(row)?.total ?? 0) + count });
    }
  }
  return [...gains.values()].filter(({ total }) => total !== 0);
}

async function categoryGains(moves: readonly (Move & CategorySet)[], context: WriteContext): Promise<TotalRow[]> {
  const ancestry = await ancestryOf(moves, context);
  return gainsOf('category', moves, ({ categoryIds }) => ancestry.reachedFrom(categoryIds));
}

/** Counts every category's products anew if the tree was rearranged since the last time. Returns whether it did. */
export async function recountCategories(context: WriteContext): Promise<boolean> {
  const { totals, query } = context;
  const version = await query(GetCategoryAncestryVersion, {});
  if (await totals.areCountedFor(version)) return false;
  await totals.clearCategories(version);
  await totals.add(await categoryGains(await totals.liveSets(), context));
  return true;
}

/** All of a product that decides which totals it is in. */
const groupsOf = ({ status, inStock, brandKey, tags, categoryIds }: ProductRow) => ({
  status,
  inStock,
  brandKey,
  tags,
  categoryIds,
});

const moveOf = (row: ProductRow, count: number) => (row.deletedAt ? [] : [{ ...groupsOf(row), count }]);

/** Brings the totals up to date with products that have been written. */
export async function retotal(edits: readonly ProductEdit[], context: WriteContext): Promise<void> {
  const moves = edits
    .filter(({ stored, row }) => !stored || !isDeepStrictEqual(groupsOf(stored), groupsOf(row)))
    .flatMap(({ stored, row }) => [...(stored ? moveOf(stored, -1) : []), ...moveOf(row, +1)]);
  if (moves.length === 0) return;
  const isPlaced = moves.some(({ categoryIds }) => categoryIds.length > 0);

  await context.totals.add([
    ...gainsOf('all', moves, () => ['']),
    ...gainsOf('brand', moves, ({ brandKey }) => (brandKey === null ? [] : [brandKey])),
    ...gainsOf('tag', moves, ({ tags }) => new Set(tags.map(foldedKey))),
    ...(isPlaced && !(await recountCategories(context)) ? await categoryGains(moves, context) : []),
  ]);
}
