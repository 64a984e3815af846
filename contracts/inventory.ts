import { z } from 'zod';
import {
  ByIds,
  command,
  event,
  Id,
  line,
  listInput,
  oneLine,
  pageOf,
  permission,
  query,
  RecordChange,
  recordFields,
  SearchQuery,
} from './core/index.ts';
import { ListVariantStock, StockLevel } from './products-stock.ts';

const StockLine = z.object({
  variantId: Id,
  /** As it was at the time. */
  sku: z.string().nullable(),
  delta: z.int32(),
  /** What this line left. Null if the variant's stock was not tracked. */
  stock: z.int32().nullable(),
});

/** A change to the stock of some variants. It is never edited: another adjustment undoes it. */
export const StockAdjustment = z.object({
  ...recordFields,
  reference: z.string(),
  reason: z.string().nullable(),
  lines: z.array(StockLine).meta({ widget: 'table' }),
  variantIds: z.array(Id),
});
export type StockAdjustment = z.output<typeof StockAdjustment>;

/** It names its variant in one of two ways. */
const LineInput = z.strictObject({
  variantId: Id.optional(),
  sku: line(255).optional(),
  /** Negative for a sale, positive for a delivery or a return. Never zero. */
  delta: z.int32(),
});

const readAdjustments = permission('stockAdjustments.read', 'viewer');

/**
 * Applies every line in order, or none. A reference takes effect once: whatever its lines, a repeat changes nothing
 * and gives the first record, with `repeated` set.
 */
export const AdjustStock = command('inventory.adjust', {
  permission: permission('stockAdjustments.create', 'editor'),
  input: z.strictObject({
    reference: oneLine(line(255)),
    reason: z.string().trim().max(1000).nullable().default(null),
    lines: z.array(LineInput).min(1, 'Must not be empty').max(1000),
  }),
  output: StockAdjustment.extend({ repeated: z.boolean() }),
});

/** The newest come first. */
export const ListStockAdjustments = query('inventory.list', {
  permission: readAdjustments,
  input: listInput({ variant: Id, reference: z.string().trim().max(255) }, ['createdAt']),
  output: pageOf(StockAdjustment),
});

export const GetStockAdjustmentsByIds = query('inventory.getByIds', {
  permission: readAdjustments,
  input: ByIds,
  output: z.array(StockAdjustment),
});

export const StockAdjustmentCreated = event('inventory.adjustmentCreated', RecordChange, {
  permission: readAdjustments,
});

/** `lowStock` goes by the setting of that name. */
export const ListStockLevels = query('inventory.listLevels', {
  permission: ListVariantStock.permission,
  input: listInput({ search: SearchQuery, lowStock: z.boolean(), product: Id }, ['sku', 'stock']),
  output: pageOf(StockLevel),
});

export const GetStockLevelsByIds = query('inventory.getLevelsByIds', {
  permission: ListVariantStock.permission,
  input: ByIds,
  output: z.array(StockLevel),
});
