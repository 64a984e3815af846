import { defineEntity, jsonColumn, p, type RowOf } from 'shelfline';
import type { BulkEdit, BulkEditKind } from 'shelfline/contracts';

/** One field of a product or a variant, before and after an edit. */
export interface Change {
  readonly id: string;
  readonly productId: string;
  readonly name: string;
  readonly field: string;
  readonly before: unknown;
  readonly after: unknown;
}

export const BulkEditEntity = defineEntity({
  name: 'BulkEdit',
  tableName: 'bulk_edits',
  properties: {
    id: p.text().primary(),
    createdAt: p.text(),
    updatedAt: p.text(),
    kind: p.text().$type<BulkEditKind>(),
    madeBy: p.text(),
    products: p.integer(),
    variants: p.integer(),
    examples: jsonColumn<string[]>(),
    undoneAt: p.text().nullable(),
    restored: p.integer().nullable(),
    skipped: p.integer().nullable(),
    skips: jsonColumn<BulkEdit['skips']>(),
  },
});
export type BulkEditRow = RowOf<typeof BulkEditEntity>;

/** These can be megabytes, so they are kept apart from what a list reads. */
export const ChangesEntity = defineEntity({
  name: 'BulkEditChanges',
  tableName: 'bulk_edit_changes',
  properties: { id: p.text().primary(), changes: jsonColumn<Change[]>() },
});

export const entities = [BulkEditEntity, ChangesEntity];
