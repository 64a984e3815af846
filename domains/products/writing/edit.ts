import { type Changes, notFound } from 'shelfline/contracts';
import type { ProductRow, VariantRow } from '../entities.ts';
import { newProduct } from '../product.ts';
import type { WriteContext } from '../scope.ts';
import { newVariant } from '../variant.ts';

/** A row that is being changed, beside what the store holds. A new one has nothing stored. */
export interface Edit<Row> {
  readonly stored: Row | undefined;
  readonly row: Row;
  /** Changes to the fields that other domains have attached, which count as its own. */
  attached?: Changes;
}

export interface VariantEdit extends Edit<VariantRow> {
  /** The position that the write asks for. The other variants make room when the product is saved. */
  movesTo?: number | undefined;
}

/** Every write opens a product with its live variants, changes them in memory, and ends in `saveEdits`. */
export interface ProductEdit extends Edit<ProductRow> {
  readonly variants: VariantEdit[];
}

const editOf = <Row>(stored: Row): Edit<Row> => ({ stored, row: { ...stored } });

export function startProduct(slug: string, now: string): ProductEdit {
  return { stored: undefined, row: newProduct(slug, now), variants: [] };
}

export function startVariant(product: ProductEdit, now: string): VariantEdit {
  const variant = { stored: undefined, row: newVariant(product.row.id, product.variants.length, now) };
  product.variants.push(variant);
  return variant;
}

/** The variant then stands in the edits of both products. It goes last, unless its write names a position. */
export function moveVariant(variant: VariantEdit, to: ProductEdit): void {
  variant.row.productId = to.row.id;
  to.variants.push(variant);
}

/** The products among `ids`, deleted ones too. */
export async function openProducts(
  ids: readonly string[],
  { products, variants }: WriteContext,
): Promise<Map<string, ProductEdit>> {
  const rows = await products.byIds([...new Set(ids)]);
  const owned = Map.groupBy(await variants.ofProducts(ids), ({ productId }) => productId);
  return new Map(rows.map((row) => [row.id, { ...editOf(row), variants: owned.get(row.id)?.map(editOf) ?? [] }]));
}

export async function openProductEvenIfDeleted(
  id: string,
  context: WriteContext,
  ...path: string[]
): Promise<ProductEdit> {
  const product = (await openProducts([id], context)).get(id);
  if (!product) throw notFound(`There is no product ${id}`, ...path);
  return product;
}

/** `path` is the field of the input that holds the id, if that is not the message's own subject. */
export async function openProduct(id: string, context: WriteContext, ...path: string[]): Promise<ProductEdit> {
  const product = await openProductEvenIfDeleted(id, context, ...path);
  if (product.row.deletedAt) throw notFound(`The product ${id} is deleted`, ...path);
  return product;
}

export async function openVariantEvenIfDeleted(id: string, context: WriteContext) {
  const stored = await context.variants.getEvenIfDeleted(id);
  const product = await openProductEvenIfDeleted(stored.productId, context);
  const variant: VariantEdit = product.variants.find(({ row }) => row.id === id) ?? editOf(stored);
  if (stored.deletedAt) product.variants.push(variant);
  return { product, variant };
}

export async function openVariant(id: string, context: WriteContext) {
  const { product, variant } = await openVariantEvenIfDeleted(id, context);
  if (variant.row.deletedAt) throw notFound(`The variant ${id} is deleted`);
  if (product.row.deletedAt) throw notFound(`The product of the variant ${id} is deleted`);
  return { product, variant };
}
