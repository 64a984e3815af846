import { conflict, DeleteCategory } from 'shelfline/contracts';
import { guard } from '../scope.ts';
import { staff } from '../visibility.ts';

export const keepCategoriesInUse = guard(DeleteCategory, async ({ id }, context) => {
  const count = await context.readModel.read(context, staff, (view) => view.countAll('category').of(id));
  if (count) throw conflict(`This category still has products (${count}). Move or delete them first.`);
});
