import { defineResource } from 'shelfline';
import {
  Category,
  CreateCategory,
  DeleteCategory,
  GetCategoriesByIds,
  GetCategoryAncestors,
  GetCategoryBySlug,
  GetCategoryTree,
  GetSubcategories,
  ListCategories,
  MoveCategories,
  RestoreCategory,
  ReviseCategories,
  UpdateCategory,
} from 'shelfline/contracts';

export const categoryResource = defineResource({
  type: 'categories',
  shape: Category,
  translatable: ['name', 'slug', 'description', 'seo', 'image'],
  list: ListCategories,
  byIds: GetCategoriesByIds,
  bySlug: GetCategoryBySlug,
  create: CreateCategory,
  update: UpdateCategory,
  revise: ReviseCategories,
  delete: DeleteCategory,
  restore: RestoreCategory,
  collections: { tree: GetCategoryTree },
  parameters: ['maxDepth'],
  relationships: {
    parent: { type: 'categories', key: 'parentId' },
    subcategories: {
      type: 'categories',
      load: GetSubcategories,
      filter: ['parent', 'id'],
      inverseKey: 'parentId',
      move: MoveCategories,
    },
    ancestors: { type: 'categories', load: GetCategoryAncestors, filter: ['ancestorsOf', 'id'] },
  },
});
