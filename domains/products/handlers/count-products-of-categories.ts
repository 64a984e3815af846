import { CountProductsOfCategories } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const countProductsOfCategories = handle(CountProductsOfCategories, ({ ids }, context) =>
  context.readModel.read(context, audienceOf(context), (view) => {
    const counts = view.countAll('category');
    return Object.fromEntries(ids.map((id) => [id, counts.of(id)]));
  }),
);
