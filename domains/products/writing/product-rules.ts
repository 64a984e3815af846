import { foldedKey, revisedSeo } from 'shelfline';
import {
  DeleteProduct,
  GetCategoriesByIds,
  invalid,
  notFound,
  type ParsedInputOf,
  type ProductStatus,
  type SaveProducts,
} from 'shelfline/contracts';
import type { WriteContext } from '../scope.ts';
import type { ProductEdit } from './edit.ts';

export type ProductFields = Omit<ParsedInputOf<typeof SaveProducts>['products'][number], 'id' | 'variants'>;

const given = <Value>(value: Value | undefined, current: Value): Value => (value === undefined ? current : value);

/** The live categories among those that the writes name. Ask once for any number of writes. */
export async function liveCategories(writes: readonly ProductFields[], { query }: WriteContext): Promise<Set<string>> {
  const ids = [...new Set(writes.flatMap(({ categoryIds = [] }) => categoryIds))];
  const found = ids.length > 0 ? await query(GetCategoriesByIds, { ids }) : [];
  return new Set(found.map(({ id }) => id));
}

/** Sets the fields that are given. A new product keeps the slug that it was started with. */
export async function changeProduct(
  product: ProductEdit,
  fields: ProductFields,
  context: WriteContext,
  categories?: ReadonlySet<string>,
): Promise<void> {
  const { row, stored } = product;
  if (fields.categoryIds) placeIn(product, fields.categoryIds, categories ?? (await liveCategories([fields], context)));
  if (fields.status && fields.status !== row.status) await moveTo(product, fields.status, context);
  if (stored && fields.slug !== undefined && fields.slug !== stored.slug) {
    // A deleted product has given up its slug, so no redirect is owed from it.
    if (stored.deletedAt) await context.slugs.choose(fields.slug, row.name);
    else await context.slugs.change(stored, fields.slug);
    row.slug = fields.slug;
  }

  row.name = given(fields.name, row.name);
  row.nameKey = foldedKey(row.name);
  row.brand = given(fields.brand, row.brand);
  for (const field of ['summary', 'description'] as const) {
    const html = fields[field];
    row[field] = given(html && context.sanitizer.clean(html, field), row[field]);
  }
  row.seo = revisedSeo(fields.seo, row.seo);
  row.listed = given(fields.listed, row.listed);
  row.tags = given(fields.tags && [...new Set(fields.tags)], row.tags);
  row.images = given(fields.images, row.images);
  row.properties = given(fields.properties, row.properties);
  row.publishedAt = given(fields.publishedAt, row.publishedAt);
  if (row.status === 'published') row.publishedAt ??= visibleSince(product, context.now());
}

/** A product that is visible already keeps its date, so that repeating a write changes nothing. */
function visibleSince({ stored }: ProductEdit, now: string): string {
  return stored?.status === 'published' && stored.publishedAt && stored.publishedAt < now ? stored.publishedAt : now;
}

function placeIn({ row }: ProductEdit, ids: readonly string[], live: ReadonlySet<string>): void {
  const unknown = ids.find((id) => !live.has(id) && !row.categoryIds.includes(id));
  if (unknown) throw notFound(`There is no category ${unknown}`, 'categoryIds');
  row.categoryIds = [...new Set(ids)];
}

async function moveTo({ row, stored }: ProductEdit, status: ProductStatus, context: WriteContext): Promise<void> {
  if (status === 'deleted') {
    if (!stored) throw invalid('A new product cannot be a deleted one', 'status');
    context.authorize(DeleteProduct.permission);
    row.formerStatus = row.status;
    row.deletedAt = context.now();
  } else if (row.deletedAt) {
    context.authorize(DeleteProduct.permission);
    const [slug = row.slug] = await context.slugs.suggest([row]);
    const live = await liveCategories([row], context);
    row.slug = slug;
    row.categoryIds = row.categoryIds.filter((id) => live.has(id));
    row.formerStatus = null;
    row.deletedAt = null;
  }
  row.status = status;
}
