import { DismissMissedSearch, notFound } from 'shelfline/contracts';
import { handle } from '../scope.ts';

// It raises no event, which would keep the text in the history.
export const dismissMissedSearch = handle(DismissMissedSearch, async ({ id }, { searches, tally }) => {
  const [search] = await searches.byIds([id]);
  if (!search) throw notFound(`There is no missed search ${id}`);
  await searches.remove([search.text]);
  tally.forget([search.text]);
});
