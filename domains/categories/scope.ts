import { Clock, Database, defineScope, defineSlugs, type ReadContextOf, service } from 'shelfline';
import { CategoryEntity, FormerCategorySlug } from './entities.ts';
import { CategoryReadModel } from './read-model.ts';
import { CategoryRepository } from './repository.ts';
import { CategoryTree } from './tree.ts';
import { TreeVersions } from './versions.ts';

const Categories = service('Categories', { db: Database }, ({ db }) => new CategoryRepository(db));
const Tree = service(
  'Tree',
  { db: Database, clock: Clock },
  ({ db, clock }) => new CategoryTree(db, () => clock.now().toISOString()),
);
const Versions = service('Versions', { db: Database }, ({ db }) => new TreeVersions(db));
const CategorySlugs = defineSlugs('categories', CategoryEntity, FormerCategorySlug, 'category');

export const { scope, handle, task } = defineScope({
  name: 'categories',
  services: {
    categories: Categories,
    readModel: CategoryReadModel,
    tree: Tree,
    versions: Versions,
    slugs: CategorySlugs,
  },
});

export type ReadContext = ReadContextOf<typeof scope>;
