import { z } from 'zod';
import { ById, ByIds, command, Id, listInput, pageOf, permission, query } from './core/index.ts';

/** How many different searches are kept. */
export const maxMissedSearches = 1000;

/** What shoppers searched for and did not find. It holds nothing about who searched, and no time finer than a day. */
export const MissedSearch = z.object({
  id: Id,
  /** In lower case, with single spaces. */
  text: z.string(),
  count: z.int(),
  /** The day in UTC on which it was last counted. */
  lastDay: z.iso.date(),
});
export type MissedSearch = z.output<typeof MissedSearch>;

const readMissedSearches = permission('missedSearches.read', 'viewer');

/** The commonest first, unless sorted. */
export const ListMissedSearches = query('missedSearches.list', {
  permission: readMissedSearches,
  input: listInput({}, ['text', 'count', 'lastDay']),
  output: pageOf(MissedSearch),
});

export const GetMissedSearchesByIds = query('missedSearches.getByIds', {
  permission: readMissedSearches,
  input: ByIds,
  output: z.array(MissedSearch),
});

/** Forgets a search for good. If it finds nothing again, it is counted afresh. */
export const DismissMissedSearch = command('missedSearches.dismiss', {
  permission: permission('missedSearches.dismiss', 'editor'),
  input: ById,
  output: z.void(),
});
