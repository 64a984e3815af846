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
    const trees = roots.map((category): CategoryTree => ({ ...toCategory(category), children: [] }));
    if (maxDepth === 0) return trees;

    const childrenOf = new Map<string | null, CategoryNode[]>(trees.map(({ id, children }) => [id, children]));
    const deepest = (root?.depth ?? 0) + Math.min(maxDepth, maxCategoryLevels);
    for (const { id, name, slug, description, parentId } of await categories.nodesUnder(root, deepest)) {
      const children: CategoryNode[] = [];
      childrenOf.set(id, children);
      childrenOf.get(parentId)?.push({ id, name, slug, description, parentId, children });
    }
    return trees;
  },
);
