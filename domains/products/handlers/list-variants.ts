import { ListVariants, readAllProducts } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { showVariants } from '../variant.ts';
import { audienceOf } from '../visibility.ts';

export const listVariants = handle(ListVariants, async (input, context) => {
  if (input.deleted) context.authorize(readAllProducts);
  const audience = audienceOf(context);
  const isFiltered = input.deleted || (input.sku ?? input.product) !== undefined;
  const total = isFiltered
    ? undefined
    : await context.readModel.read(context, audience, (view) =>
        view.sum(audience.isStaff ? 'variants' : 'enabledVariants'),
      );
  const page = await context.variants.list(input, audience, context.now(), total);
  return { ...page, items: page.items.map(showVariants(context)) };
});
