import { inOrderOf } from 'shelfline';
import { GetBulkEditsByIds, ListBulkEdits } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const listEdits = handle(ListBulkEdits, (input, { edits }) => edits.list(input));

export const getEditsByIds = handle(GetBulkEditsByIds, async ({ ids }, { edits }) =>
  inOrderOf(ids, await edits.byIds(ids)),
);
