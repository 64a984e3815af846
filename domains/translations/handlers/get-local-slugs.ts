import { GetLocalSlugs } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { localSlugs } from '../slugs.ts';

export const getLocalSlugs = handle(GetLocalSlugs, ({ type, ids }, context) =>
  context.readIn({}, async () => localSlugs(await context.records.byIds(type, ids), context)),
);
