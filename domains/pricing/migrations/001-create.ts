import type { Migration } from 'shelfline';

export default {
  name: '001-create',
  up: (db) =>
    db.script(`
      create table pricing_prices (
        variant_id text not null,
        currency text not null,
        price bigint,
        compare_at_price bigint,
        sale_price bigint,
        sale_starts_at text,
        sale_ends_at text,
        due_at text,
        primary key (variant_id, currency)
      );
      create index pricing_prices_due on pricing_prices (due_at) where due_at is not null;

      create table pricing_currencies (
        code text not null primary key,
        decimals integer not null
      );
    `),
} satisfies Migration;
