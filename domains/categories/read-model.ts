import { defineReadModel, foldedKey, type ReadContext } from 'shelfline';
import type { CategoryRepository } from './repository.ts';

/** Sorts and finds categories by the names that a reader sees in a locale, which the table does not hold. */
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
