import { defineReadModel, foldedKey, type ReadContext } from 'shelfline';
import type { CategoryRepository } from './repository.ts';

/** Finds categories by a part of their name, and sorts them by the names in a locale. No index of the table can do either. */
export const CategoryReadModel = defineReadModel<
  Pick<ReadContext, 'show'> & { readonly categories: CategoryRepository }
>({
  type: 'categories',
  load: ({ categories, show }) => ({
    idsAfter: (id, limit) => categories.idsAfter(id, limit),
    async records(ids) {
      const rows = await categories.withDeleted(ids);
      await show('categories', rows);
      return rows.map(({ id, name, slug, position, depth, createdAt, updatedAt, deletedAt }) => ({
        id,
        deleted: deletedAt !== null,
        publicFrom: createdAt,
        sortTexts: { name, slug },
        sortKeys: { nameKey: foldedKey(name) },
        numbers: { position, depth, createdAt: Date.parse(createdAt), updatedAt: Date.parse(updatedAt) },
      }));
    },
    // Its lists match parts of names, and never words.
    texts: async () => [],
  }),
});
