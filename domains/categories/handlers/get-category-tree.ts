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

    const roots = root ? [root] : await categories.levels(0);
    const deepest = (root?.depth ?? 0) + Math.min(maxDepth, maxCategoryLevels);
    const nodes = maxDepth > 0 ? await categories.nodesUnder(root, deepest) : [];
    await show('categories', [...roots, ...nodes]);

    const trees = roots.map((category): CategoryTree => ({ ...toCategory(category), children: [] }));
    const childrenOf = new Map<string | null, CategoryNode[]>(trees.map(({ id, children }) => [id, children]));
    for (const { id, name, slug, description, parentId } of nodes) {
      const children: CategoryNode[] = [];
      childrenOf.set(id, children);
      childrenOf.get(parentId)?.push({ id, name, slug, description, parentId, children });
    }
    return trees;
  },
);
