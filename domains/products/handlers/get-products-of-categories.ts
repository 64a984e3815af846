import { GetProductsOfCategories } from 'shelfline/contracts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const getProductsOfCategories = handle(GetProductsOfCategories, async ({ ids, limit }, context) => {
  const audience = audienceOf(context);
  const lists = await context.readModel.read(context, audience, (view) =>
    view.listEach('category', ids, ['createdAt'], limit),
  );
  const rows = await context.products.byIds(
    [...new Set([...lists.values()].flatMap((list) => list.ids))],
    audience.lists,
  );
  const byId = new Map(rows.map(showTo(context)).map((product) => [product.id, product]));
  return Object.fromEntries(
    Array.from(lists, ([id, { ids: members, total }]) => [
      id,
      { items: members.flatMap((member) => byId.get(member) ?? []), total },
    ]),
  );
});
