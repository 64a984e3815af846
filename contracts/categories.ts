import { z } from 'zod';
import {
  anyone,
  ById,
  ByIds,
  ByOwners,
  BySlug,
  command,
  event,
  Id,
  Image,
  line,
  listInput,
  oneLine,
  pageOf,
  perId,
  permission,
  query,
  RecordChange,
  Revisions,
  recordFields,
  Seo,
  SeoInput,
  Slug,
  SlugLookup,
} from './core/index.ts';

export const maxCategoryLevels = 1000;

/** The change log's type for a category whose name or parent has changed, and with it the path of all that is under it. */
export const categoryPaths = 'categories.paths';

export const CategoryName = oneLine(line(190));

const fields = {
  name: CategoryName,
  slug: Slug,
  description: z.string().max(10_000).nullable().meta({ widget: 'textarea' }),
  icon: z.string().trim().max(190).nullable(),
  image: Image.meta({ widget: 'image' }).nullable(),
  seo: SeoInput,
  /** The place among its siblings, from 0. A position past the end means last. */
  position: z.int().min(0),
  parentId: Id.nullable(),
};

export const Category = z.object({ ...recordFields, ...fields, name: line(190), seo: Seo, depth: z.int() });
export type Category = z.output<typeof Category>;

const nodeFields = Category.pick({ id: true, name: true, slug: true, description: true, parentId: true });
export type CategoryNode = z.output<typeof nodeFields> & { children: CategoryNode[] };
export const CategoryNode: z.ZodType<CategoryNode> = nodeFields.extend({
  children: z.lazy(() => z.array(CategoryNode)),
});

export const CategoryTree = Category.extend({ children: z.array(CategoryNode) });
export type CategoryTree = z.output<typeof CategoryTree>;

/** Needed to list deleted categories. Live ones are public. */
export const readDeletedCategories = permission('categories.read', 'viewer');

/** Finds a live category by its slug, or by one that it once had. */
export const GetCategoryBySlug = query('categories.getBySlug', { permission: anyone, input: BySlug, output: Category });

/** The live categories that have these slugs or once had them, in no particular order. */
export const GetCategoriesBySlugs = query('categories.getBySlugs', {
  permission: anyone,
  input: z.strictObject({ slugs: z.array(SlugLookup).max(1000) }),
  output: z.array(Category),
});

/** The live categories among `ids`, in the order asked. */
export const GetCategoriesByIds = query('categories.getByIds', {
  permission: anyone,
  input: ByIds,
  output: z.array(Category),
});

export const ListCategories = query('categories.list', {
  permission: anyone,
  input: listInput(
    {
      id: z.array(Id).max(100),
      slug: SlugLookup,
      /** The whole name, in any case. */
      name: z.string().max(2000),
      /** A part of the name, in any case, with or without accents. */
      search: z.string().max(200),
      /** A category's id, or null for the roots. */
      parent: Id.nullable(),
      ancestorsOf: Id,
      deleted: z.boolean(),
    },
    ['position', 'name', 'slug', 'depth', 'createdAt', 'updatedAt'],
    { cursor: true },
  ),
  output: pageOf(Category),
});

/** The roots, or the one category named by `root`, each with `maxDepth` levels of children at most. */
export const GetCategoryTree = query('categories.getTree', {
  permission: anyone,
  input: z.strictObject({ root: SlugLookup.optional(), maxDepth: z.int().min(0).optional() }),
  output: z.array(CategoryTree),
});

/** Every live category, level by level, with siblings in their order. */
export const GetAllCategories = query('categories.getAll', {
  permission: anyone,
  input: z.strictObject({}),
  output: z.array(Category),
});

export const GetSubcategories = query('categories.getSubcategories', {
  permission: anyone,
  input: ByOwners,
  output: perId(pageOf(Category)),
});

/** Each category's ancestors, from the root down. */
export const GetCategoryAncestors = query('categories.getAncestors', {
  permission: anyone,
  input: ByOwners,
  output: perId(pageOf(Category)),
});

/** For each live category, its own id and those of all its descendants. */
export const GetCategorySubtreeIds = query('categories.getSubtreeIds', {
  permission: anyone,
  input: ByIds,
  output: perId(z.array(Id).readonly()),
});

/** For each live category among `ids`, and for each of their ancestors, the id of its parent. */
export const GetCategoryParentIds = query('categories.getParentIds', {
  permission: anyone,
  input: z.strictObject({ ids: z.array(Id) }),
  output: perId(Id.nullable()),
});

/** A text that stays the same until a category gets another parent, or is deleted or restored. */
export const GetCategoryAncestryVersion = query('categories.getAncestryVersion', {
  permission: anyone,
  input: z.strictObject({}),
  output: z.string(),
});

export const CreateCategory = command('categories.create', {
  permission: permission('categories.create', 'editor'),
  input: z.strictObject(fields).partial().required({ name: true }),
  output: Category,
});

/** Changes the fields given. A new `parentId` or `position` moves the whole subtree. */
export const UpdateCategory = command('categories.update', {
  permission: permission('categories.update', 'editor'),
  input: z.strictObject(fields).partial().extend({ id: Id }),
  output: Category,
});

/** Records changes to the fields that other domains have attached. */
export const ReviseCategories = command('categories.revise', {
  permission: UpdateCategory.permission,
  input: Revisions,
  output: z.void(),
});

/** Puts these categories last under a parent, in this order, with their subtrees. One that is there already stays where it is. */
export const MoveCategories = command('categories.move', {
  permission: UpdateCategory.permission,
  input: z.strictObject({ ids: z.array(Id).max(20_000), parentId: Id.nullable() }),
  output: z.object({ movedIds: z.array(Id) }),
});

export const DeleteCategory = command('categories.delete', {
  permission: permission('categories.delete', 'editor'),
  input: ById,
  output: Category,
});

/** Puts a deleted category back, last under its parent. If its slug was taken meanwhile, it gets a new one. */
export const RestoreCategory = command('categories.restore', {
  permission: DeleteCategory.permission,
  input: ById,
  output: Category,
});

/**
 * Among siblings of this name it means the one with this `slug`, or else the one whose `turn` it is, from 1.
 * A new category is made with the other fields, and its slug gets a suffix if it is taken. It gets the `newId`, if no
 * category has that id.
 */
const PathLevel = CreateCategory.input
  .pick({ name: true, slug: true, description: true, icon: true, image: true, seo: true })
  .extend({ turn: z.int().min(1).max(999).default(1), newId: Id.optional() });

/** Finds or creates each path of names. Categories match on parent and name, never on slug alone. */
export const EnsureCategoryPaths = command('categories.ensurePaths', {
  permission: CreateCategory.permission,
  input: z.strictObject({
    paths: z
      .array(
        z
          .array(z.union([CategoryName, PathLevel]))
          .min(1)
          .max(maxCategoryLevels),
      )
      .max(10_000),
  }),
  output: z.object({
    /** For each path, the id of each of its levels. */
    paths: z.array(z.array(Id)),
    createdIds: z.array(Id),
  }),
});

export const CategoryCreated = event('categories.created', RecordChange, { permission: readDeletedCategories });
export const CategoryUpdated = event('categories.updated', RecordChange, { permission: readDeletedCategories });
export const CategoryDeleted = event('categories.deleted', RecordChange, { permission: readDeletedCategories });
export const CategoryRestored = event('categories.restored', RecordChange, { permission: readDeletedCategories });
