import { setField, valueOfField } from 'shelfline';
import { ChangeProductStatus, FindProducts, type InputOf, type ResultOf, SaveProducts } from 'shelfline/contracts';
import type { WriteContext } from './scope.ts';

export type Product = ResultOf<typeof FindProducts>[number] & { readonly custom?: unknown };
export type Variant = Product['variants'][number];

/** A value to write to one field of a product or of one of its variants. */
export interface Write {
  readonly id: string;
  readonly productId: string;
  readonly field: string;
  readonly value: unknown;
}

const productsPerSave = 200;

export const isCustom = (field: string) => field.startsWith('custom.');

/** The live products among `ids`, in that order, with the custom values that `fields` needs. */
export async function readProducts(
  ids: string[],
  fields: readonly string[],
  { query, attached }: WriteContext,
): Promise<Product[]> {
  const found = new Map((await query(FindProducts, { ids })).map((product) => [product.id, product]));
  const custom = await attached.load('products', ids, (name) => name === 'custom' && fields.some(isCustom));
  return ids.flatMap((id) => {
    const product = found.get(id);
    return product ? { ...product, ...custom.get(id) } : [];
  });
}

/** Gives a function that reads a field of these products or their variants. It gives undefined for a deleted record. */
export function readerOf(products: readonly Product[]) {
  const records = new Map(products.flatMap((one) => [one, ...one.variants]).map((record) => [record.id, record]));
  return ({ id, field }: Pick<Write, 'id' | 'field'>): unknown => {
    const record = records.get(id);
    if (record) return valueOfField(record, { name: field });
    return field === 'status' ? 'deleted' : undefined;
  };
}

const fieldsOf = (writes: readonly Write[] = []) => {
  const fields: Record<string, unknown> = {};
  for (const { field, value } of writes) setField(fields, { name: field }, value);
  return fields;
};

/** Writes through the products' own commands, so their rules, events and history apply. `live` are the products as they stand. */
export async function write(writes: readonly Write[], live: readonly Product[], context: WriteContext): Promise<void> {
  const liveIds = new Set(live.map(({ id }) => id));
  const products: Record<string, unknown>[] = [];
  const own = writes.filter(({ field }) => !isCustom(field));
  for (const [productId, ofProduct] of Map.groupBy(own, (one) => one.productId)) {
    const byRecord = Map.groupBy(ofProduct, ({ id }) => id);
    const fields = { id: productId, ...fieldsOf(byRecord.get(productId)) };
    byRecord.delete(productId);
    const variants = Array.from(byRecord, ([id, ofVariant]) => ({ id, ...fieldsOf(ofVariant) }));
    if (liveIds.has(productId)) products.push({ ...fields, variants });
    else await context.command(ChangeProductStatus, fields as InputOf<typeof ChangeProductStatus>);
  }
  for (let start = 0; start < products.length; start += productsPerSave)
    await context.command(SaveProducts, { products: products.slice(start, start + productsPerSave) });

  const custom = writes.filter(({ field }) => isCustom(field));
  await context.attached.write('products', new Map(custom.map((one) => [one.id, fieldsOf([one])])));
}
