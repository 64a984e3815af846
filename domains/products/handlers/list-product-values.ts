import { ListProductValues } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const listProductValues = handle(ListProductValues, ({ field, search }, context) =>
  context.readModel.read(context, { isStaff: true }, (view) => ({
    values:
      field === 'option'
        ? view.select().parts.count(field).suggest(search, 'group')
        : view.countAll(field).suggest(search),
  })),
);
