import { type Attachments, setField, valueOfField } from 'shelfline';
import { DuplicateProduct } from 'shelfline/contracts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { openProduct, startProduct, startVariant } from '../writing/edit.ts';
import { changeProduct } from '../writing/product-rules.ts';
import { saveEdits } from '../writing/save-edits.ts';

/** `copies` has each copy's id under its original's. A slug names one record, in whatever language. */
async function copyAttached(type: string, copies: ReadonlyMap<string, string>, attachments: Attachments) {
  const fields = await attachments.fields(type);
  const slugs = fields.filter(({ standsFor }) => standsFor?.field === 'slug');
  const isWritable = (attribute: string) =>
    !fields.some(({ name, writable }) => !writable && name.split('.')[0] === attribute);
  const loaded = await attachments.load(type, [...copies.keys()], isWritable);
  for (const values of loaded.values())
    for (const slug of slugs) if (valueOfField(values, slug) !== null) setField(values, slug, null);
  await attachments.write(type, new Map(Array.from(copies, ([from, to]) => [to, loaded.get(from) ?? {}])));
}

export const duplicateProduct = handle(DuplicateProduct, async ({ id }, context) => {
  const { row: original, variants } = await openProduct(id, context);
  const { name, brand, tags, images, listed, properties, categoryIds, summary, description, seo } = original;
  const copy = startProduct(await context.slugs.choose(undefined, original.slug), context.now());
  await changeProduct(copy, { name, brand, tags, images, listed, properties, categoryIds }, context);
  Object.assign(copy.row, { summary, description, seo });

  const variantCopies = new Map<string, string>();
  for (const { row: from } of variants) {
    const { id, createdAt, updatedAt, productId, position, dueAt, sku, barcode, stock, ...shared } = from;
    const { row } = startVariant(copy, context.now());
    Object.assign(row, shared, { stock: stock === null ? null : 0 });
    variantCopies.set(id, row.id);
  }
  await saveEdits([copy], context);

  await copyAttached('products', new Map([[id, copy.row.id]]), context.attachments);
  await copyAttached('variants', variantCopies, context.attachments);
  // Attached values move its version.
  const [saved = copy.row] = await context.products.byIds([copy.row.id]);
  return showTo(context)(saved);
});
