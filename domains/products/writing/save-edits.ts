import { creation, hasChanges, revise, touch } from 'shelfline';
import {
  type Changes,
  ProductCreated,
  ProductDeleted,
  ProductRestored,
  ProductStatusChanged,
  ProductUpdated,
  VariantCreated,
  VariantDeleted,
  VariantRestored,
  VariantUpdated,
} from 'shelfline/contracts';
import { fromVariants, toProduct } from '../product.ts';
import type { WriteContext } from '../scope.ts';
import { labelOf, toVariant } from '../variant.ts';
import type { Edit, ProductEdit, VariantEdit } from './edit.ts';
import { arrange } from './positions.ts';
import { followSchedules } from './schedules.ts';

type Outcome = 'created' | 'updated' | 'unchanged';
interface Deletable {
  readonly deletedAt: string | null;
}

/** What became of each product and variant, by id. */
export type Outcomes = Map<string, Outcome>;

const productEvents = {
  created: ProductCreated,
  updated: ProductUpdated,
  deleted: ProductDeleted,
  restored: ProductRestored,
};
const variantEvents = {
  created: VariantCreated,
  updated: VariantUpdated,
  deleted: VariantDeleted,
  restored: VariantRestored,
};

function kindOf({ stored, row }: Edit<Deletable>): keyof typeof productEvents {
  if (!stored) return 'created';
  if (stored.deletedAt === row.deletedAt) return 'updated';
  return row.deletedAt ? 'deleted' : 'restored';
}

/** Compares the record as clients see it, so that events speak of `"19.90"` and not of minor units. */
function changesOf<Row extends Deletable>(
  { stored, row, attached }: Edit<Row>,
  show: (row: Row) => { updatedAt: string },
): Changes {
  if (!stored) return creation(show(row));
  const before = { ...show(stored), deletedAt: stored.deletedAt };
  return { ...revise(before, { ...show(row), deletedAt: row.deletedAt }, before.updatedAt), ...attached };
}

const outcomeOf = ({ stored }: Edit<Deletable>, changes: Changes): Outcome =>
  !stored ? 'created' : hasChanges(changes) ? 'updated' : 'unchanged';

/** Writes what has changed, and publishes it. New rows are inserted together. */
export async function saveEdits(
  edits: readonly ProductEdit[],
  context: WriteContext,
  outcomes: Outcomes = new Map(),
): Promise<Outcomes> {
  for (const product of edits) await saveProduct(product, context, outcomes);

  const newRows = <Row>(all: readonly Edit<Row>[]) => all.filter(({ stored }) => !stored).map(({ row }) => row);
  await context.products.add(newRows(edits));
  await context.variants.add(newRows(edits.flatMap(({ variants }) => variants)));
  return outcomes;
}

async function saveProduct(product: ProductEdit, context: WriteContext, outcomes: Outcomes): Promise<void> {
  const { products, currency, publish } = context;
  const now = context.now();
  const { stored, row } = product;
  const { id, name, status, publishedAt } = row;
  // A variant that moves is in the edits of both products.
  const own = product.variants.filter((variant) => variant.row.productId === id);
  const live = arrange(product).map((variant) => variant.row);
  Object.assign(row, fromVariants(live));
  followSchedules(product, now, context);

  const changes = changesOf(product, (version) => toProduct(version, currency, now, true));
  outcomes.set(id, outcomeOf(product, changes));
  if (hasChanges(changes))
    publish(productEvents[kindOf(product)], { id, type: 'products', label: name, changes, status, publishedAt });
  if (stored && stored.status !== status) publish(ProductStatusChanged, { id, from: stored.status, to: status });

  let hasChanged = hasChanges(changes) || own.length < product.variants.length;
  for (const variant of own) {
    const variantChanges = await saveVariant(variant, name, now, context);
    outcomes.set(variant.row.id, outcomeOf(variant, variantChanges));
    hasChanged ||= hasChanges(variantChanges);
  }
  if (stored && stored.deletedAt !== row.deletedAt)
    context.variants.noteChanges(live, row.deletedAt ? 'removed' : 'changed');
  // A sale that starts or ends changes the product's price too.
  const wasDue = own.some((variant) => variant.stored && variant.stored.dueAt !== variant.row.dueAt);
  if (stored && (hasChanged || wasDue || stored.dueAt !== row.dueAt)) {
    if (hasChanged) touch(row, now);
    await products.update(row, stored);
  }
}

async function saveVariant(
  variant: VariantEdit,
  productName: string,
  now: string,
  context: WriteContext,
): Promise<Changes> {
  const { variants, currency, publish } = context;
  const { stored, row, movesTo } = variant;
  const changes = changesOf(variant, (version) => toVariant(version, currency, now));
  // A running sale hides this change from clients, or shows the regular price in the old value's place.
  if (stored && stored.compareAtPrice !== row.compareAtPrice) {
    const change = { from: currency.format(stored.compareAtPrice), to: currency.format(row.compareAtPrice) };
    changes.compareAtPrice ??= change;
    if (changes.compareAtPrice.from !== change.from) changes.regularCompareAtPrice = change;
  }
  if (stored && (hasChanges(changes) || stored.dueAt !== row.dueAt)) {
    if (hasChanges(changes)) touch(row, now);
    await variants.update(row, stored);
  }

  // Making room for another variant is not worth an event.
  if (stored && movesTo === undefined) delete changes.position;
  if (hasChanges(changes)) {
    const label = labelOf(row, productName);
    publish(variantEvents[kindOf(variant)], { id: row.id, type: 'variants', label, changes, productId: row.productId });
  }
  return changes;
}
