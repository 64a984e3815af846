import { defineDomain } from 'shelfline';
import { CategoryCreated, CategoryDeleted, CategoryRestored, CategoryUpdated } from 'shelfline/contracts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import { createCategory } from './handlers/create-category.ts';
import { deleteCategory } from './handlers/delete-category.ts';
import { ensureCategoryPaths } from './handlers/ensure-category-paths.ts';
import { getAllCategories } from './handlers/get-all-categories.ts';
import { getCategoriesByIds } from './handlers/get-categories-by-ids.ts';
import { getCategoryAncestors } from './handlers/get-category-ancestors.ts';
import { getCategoryAncestryVersion } from './handlers/get-category-ancestry-version.ts';
import { getCategoryBySlug } from './handlers/get-category-by-slug.ts';
import { getCategoryParentIds } from './handlers/get-category-parent-ids.ts';
import { getCategorySubtreeIds } from './handlers/get-category-subtree-ids.ts';
import { getCategoryTree } from './handlers/get-category-tree.ts';
import { getSubcategories } from './handlers/get-subcategories.ts';
import { listCategories } from './handlers/list-categories.ts';
import { restoreCategory } from './handlers/restore-category.ts';
import { updateCategory } from './handlers/update-category.ts';
import { categoryResource } from './http.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';
import { screens } from './screens.ts';

export default defineDomain({
  ...scope,
  handlers: [
    createCategory,
    deleteCategory,
    ensureCategoryPaths,
    getAllCategories,
    getCategoriesByIds,
    getCategoryAncestors,
    getCategoryAncestryVersion,
    getCategoryBySlug,
    getCategoryParentIds,
    getCategorySubtreeIds,
    getCategoryTree,
    getSubcategories,
    listCategories,
    restoreCategory,
    updateCategory,
  ],
  publishes: [CategoryCreated, CategoryUpdated, CategoryDeleted, CategoryRestored],
  resources: [categoryResource],
  screens,
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demo,
});
