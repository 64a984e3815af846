import type { Migration } from 'shelfline';

// The categories' totals need the tree, which is another domain's. They are counted at the next write.
export default {
  name: '002-totals-by-group',
  up: (db) =>
    db.script(`
      drop table product_totals;
      create table product_totals (
        kind text not null,
        key text not null,
        status text not null,
        in_stock boolean not null,
        total integer not null,
        primary key (kind, key, status, in_stock)
      );
      insert into product_totals select 'all', '', status, in_stock, count(*)
        from products where deleted_at is null group by status, in_stock;
      insert into product_totals select 'brand', brand_key, status, in_stock, count(*)
        from products where deleted_at is null and brand_key is not null group by brand_key, status, in_stock;
      insert into product_totals select 'tag', tag_key, status, in_stock, count(*)
        from products join product_tags on product_id = id where deleted_at is null group by tag_key, status, in_stock;

      alter table product_catalog add column ancestry_version text;
    `),
} satisfies Migration;
