import type { Migration } from 'shelfline';

export default {
  // Not `001-create`, which a project's own domain of this name may have recorded.
  name: '001-stock-adjustments',
  up: (db) =>
    db.script(`
      create table stock_adjustments (
        id text not null primary key,
        created_at text not null,
        reference text not null,
        reason text,
        lines json not null
      );
      create unique index stock_adjustments_reference on stock_adjustments (reference);

      create table stock_adjustment_variants (
        variant_id text not null,
        adjustment_id text not null,
        primary key (variant_id, adjustment_id)
      );
    `),
} satisfies Migration;
