import type { AnyRecord, Records } from 'shelfline';
import { Failure, GetLocalSlugs } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { localSlugs } from '../slugs.ts';

/** The records' own domain decides which the caller may open. For staff, those include the deleted ones. */
async function openable(type: string, ids: readonly string[], records: Records): Promise<AnyRecord[]> {
  const live = await records.byIds(type, ids);
  const missing = new Set(ids).difference(new Set(live.map(({ id }) => id)));
  const deleted = await records.deletedByIds(type, [...missing]).catch((error: unknown) => {
    if (error instanceof Failure && ['unauthenticated', 'forbidden'].includes(error.kind)) return [];
    throw error;
  });
  return [...live, ...deleted];
}

export const getLocalSlugs = handle(GetLocalSlugs, ({ type, ids }, context) =>
  context.readIn({}, async () => localSlugs(await openable(type, ids, context.records), context)),
);
