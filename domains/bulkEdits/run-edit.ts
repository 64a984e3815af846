import { isDeepStrictEqual } from 'node:util';
import { creation, newRecord } from 'shelfline';
import {
  type BulkEdit,
  BulkEditCreated,
  type BulkEditKind,
  type BulkSelection,
  bulkEditLimits,
  invalid,
} from 'shelfline/contracts';
import { type Product, readerOf, readProducts, type Variant, write } from './catalog.ts';
import type { Change } from './entities.ts';
import type { WriteContext } from './scope.ts';
import { select } from './selection.ts';
import { subjectOf } from './subject.ts';

/** A kind of edit names one field, and gives its new value for each product or each variant. Undefined passes one over. */
type Edit<Value> = {
  readonly kind: BulkEditKind;
  readonly field: string;
  /** A field that the products' rules may change along with it, and that an undo must put back too. */
  readonly alsoChanges?: string;
} & (
  | { ofProduct(product: Product): Value | null }
  | { ofVariant(variant: Variant, name: string): Value | null | undefined }
);

const sampleSize = 10;

function nameOf(product: Product, { options, sku }: Variant): string {
  const detail = Object.values(options).filter(Boolean).join(' / ') || sku;
  return detail ? `${product.name} (${detail})` : product.name;
}

function plan<Value>(edit: Edit<Value>, products: readonly Product[]) {
  const { field } = edit;
  if ('ofProduct' in edit)
    return products.map((one) => ({
      id: one.id,
      productId: one.id,
      name: one.name,
      field,
      value: edit.ofProduct(one),
    }));

  const total = products.reduce((sum, { variants }) => sum + variants.length, 0);
  if (total > bulkEditLimits.variants)
    throw invalid(`One edit takes at most ${bulkEditLimits.variants} variants, and ${total} are selected`);
  return products.flatMap((product) =>
    product.variants.map((variant) => {
      const name = nameOf(product, variant);
      return { id: variant.id, productId: product.id, name, field, value: edit.ofVariant(variant, name) };
    }),
  );
}

async function store(
  summary: Pick<BulkEdit, 'kind' | 'products' | 'variants' | 'examples'>,
  changes: Change[],
  { edits, actor, now, publish }: WriteContext,
): Promise<string> {
  const { id, createdAt, updatedAt } = newRecord(now());
  const notUndone = { undoneAt: null, restored: null, skipped: null, skips: [] };
  const edit = { id, createdAt, updatedAt, madeBy: actor.name, ...summary, ...notUndone };
  await edits.add(edit, changes);
  publish(BulkEditCreated, { ...subjectOf(edit), changes: creation(edit) });
  return id;
}

/**
 * Writes the new values, and reads them back to learn what has changed. A dry run does the same and is rolled back,
 * so it meets every rule that the edit would.
 */
export async function runEdit<Value>(selection: BulkSelection, context: WriteContext, edit: Edit<Value>) {
  const { dryRun } = selection;
  const fields = [edit.field, ...(edit.alsoChanges ? [edit.alsoChanges] : [])];
  if (dryRun) context.discardWrites();
  const { products, missing } = await select(selection, fields, context);
  const before = readerOf(products);
  const planned = plan(edit, products);
  const writes = planned.filter((one) => one.value !== undefined && !isDeepStrictEqual(one.value, before(one)));
  await write(writes, products, context);

  const after = readerOf(await readProducts([...new Set(writes.map((one) => one.productId))], fields, context));
  const changes = writes
    .flatMap(({ id, productId, name }) =>
      fields.map((field) => ({
        id,
        productId,
        name,
        field,
        before: before({ id, field }),
        after: after({ id, field }),
      })),
    )
    .filter((change) => !isDeepStrictEqual(change.before, change.after));

  const shown = changes.filter(({ field }) => field === edit.field);
  const sample = shown
    .slice(0, sampleSize)
    .map(({ id, name, before, after }) => ({ id, name, before: before as Value | null, after: after as Value | null }));
  const summary = {
    kind: edit.kind,
    products: new Set(shown.map(({ productId }) => productId)).size,
    variants: 'ofVariant' in edit ? shown.length : 0,
    examples: sample.map(({ name }) => name),
  };
  const passedOver = planned.filter(({ value }) => value === undefined).length;
  return {
    id: dryRun || changes.length === 0 ? null : await store(summary, changes, context),
    dryRun,
    matched: products.length,
    ...(missing > 0 && { missing }),
    products: summary.products,
    ...('ofVariant' in edit && { variants: summary.variants }),
    ...(passedOver > 0 && { passedOver }),
    sample,
  };
}
