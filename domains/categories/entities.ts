import { defineEntity, defineFormerSlugs, jsonColumn, p, type RowOf, recordColumns } from 'shelfline';
import type { Image, Seo } from 'shelfline/contracts';

export const CategoryEntity = defineEntity({
  name: 'Category',
  tableName: 'categories',
  properties: {
    ...recordColumns,
    name: p.text(),
    /** The name without case or accents, for sorting and matching. */
    nameKey: p.text(),
    slug: p.text(),
    description: p.text().nullable(),
    icon: p.text().nullable(),
    parentId: p.text().nullable(),
    /** Live siblings are numbered 0, 1, 2… without gaps. */
    position: p.integer(),
    depth: p.integer(),
    image: jsonColumn<Image>().nullable(),
    seo: jsonColumn<Seo>().defaultRaw(`'{"title":null,"description":null}'`),
  },
  uniques: [{ name: 'categories_slug', properties: ['slug'], where: 'deleted_at is null' }],
  indexes: [
    { name: 'categories_children', properties: ['parentId', 'position', 'id'], where: 'deleted_at is null' },
    { name: 'categories_level', properties: ['depth', 'position', 'id'], where: 'deleted_at is null' },
    { name: 'categories_name', properties: ['nameKey', 'id'], where: 'deleted_at is null' },
  ],
});
export type CategoryRow = RowOf<typeof CategoryEntity>;

/** One row, for `TreeVersions`. `version` is only its key. */
const TreeVersion = defineEntity({
  name: 'CategoryTreeVersion',
  tableName: 'category_tree',
  properties: { version: p.text().primary(), ancestryVersion: p.text().nullable() },
});

export const FormerCategorySlug = defineFormerSlugs('FormerCategorySlug', 'category_former_slugs');

export const entities = [CategoryEntity, TreeVersion, FormerCategorySlug];
