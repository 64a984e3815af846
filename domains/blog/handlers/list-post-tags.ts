import { ListPostTags } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const listPostTags = handle(ListPostTags, ({ search }, context) =>
  context.readModel.read(context, { isStaff: true }, (view) => ({ values: view.countAll('tag').suggest(search) })),
);
