import { foldedKey, newRecord, revisedSeo } from 'shelfline';
import type { Category, Changes, CreateCategory, ParsedInputOf, RecordChange } from 'shelfline/contracts';
import type { CategoryRow } from './entities.ts';

/** Where a category stands in the tree. */
export type Place = Pick<CategoryRow, 'parentId' | 'position' | 'depth'>;

export function newCategory(
  fields: ParsedInputOf<typeof CreateCategory> & { readonly slug: string },
  place: Place,
  now: string,
): CategoryRow {
  const { name, slug, description = null, icon = null, image = null } = fields;
  const seo = revisedSeo(fields.seo);
  return { ...newRecord(now), name, nameKey: foldedKey(name), slug, description, icon, image, seo, ...place };
}

export function toCategory(row: CategoryRow): Category {
  const { id, name, slug, description, icon, image, position, depth, parentId, createdAt, updatedAt } = row;
  return { id, name, slug, description, icon, image, seo: row.seo, position, depth, parentId, createdAt, updatedAt };
}

export function changeOf({ id, name }: CategoryRow, changes: Changes): RecordChange {
  return { id, type: 'categories', label: name, changes };
}
