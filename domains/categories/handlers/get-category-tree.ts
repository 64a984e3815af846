import {
  type CategoryNode,
  type CategoryTree,
  GetCategoryTree,
  maxCategoryLevels,
  notFound,
} from 'shelfline/contracts';
import { toCategory } from '../category.ts';
import { handle } from '../scope.ts';

export const getCategoryTree = handle(
  GetCategoryTree,
  async ({ root: slug, maxDepth = maxCategoryLevels }, { categories, slugs, show }) => {
    const root = slug === undefined ? undefined : await slugs.find(slug);
    if (slug !== undefined && !root) throw notFound(`There is no category with the slug "${slug}"`, 'root');

    const top = root?.depth ?? 0;
    const trees: CategoryTree[] = [];
    const childrenOf = new Map<string | null, CategoryNode[]>();
    const rows = await categories.levels(root, top + Math.min(maxDepth, maxCategoryLevels));
    await show('categories', rows);
    for (const category of rows) {
      const { id, name, slug, description, parentId, depth } = category;
      const children: CategoryNode[] = [];
      childrenOf.set(id, children);
      if (depth === top) trees.push({ ...toCategory(category), children });
      else childrenOf.get(parentId)?.push({ id, name, slug, description, parentId, children });
    }
    return trees;
  },
);
