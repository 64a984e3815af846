import { type Migration, sql } from 'shelfline';

export default {
  name: '003-sales-and-availability',
  async up(db) {
    const asJson = db.dialect === 'postgres' ? '::json' : '';
    await db.script(`
      alter table products add column summary text;
      alter table products add column seo json not null default '{"title":null,"description":null}';
      alter table products add column listed boolean not null default true;
      alter table products add column prices json not null default '[]';
      alter table products add column due_at text;
      create index products_due on products (due_at) where due_at is not null;

      alter table product_variants add column sale_price bigint;
      alter table product_variants add column sale_starts_at text;
      alter table product_variants add column sale_ends_at text;
      alter table product_variants add column position integer not null default 0;
      alter table product_variants add column enabled boolean not null default true;
      alter table product_variants add column backorder boolean not null default false;
      alter table product_variants add column image json;
      alter table product_variants add column weight_grams double precision;
      alter table product_variants add column due_at text;
      create index product_variants_due on product_variants (due_at) where due_at is not null;

      update product_variants set position = older.live from (
        select id, count(case when deleted_at is null then 1 end)
          over (partition by product_id order by id rows between unbounded preceding and 1 preceding) as live
        from product_variants
      ) as older where older.id = product_variants.id and older.live > 0;

      update products set prices = ('[{"price":' || lowest || '},{"price":' || highest || '}]')${asJson} from (
        select product_id, min(price) as lowest, max(price) as highest from product_variants
        where deleted_at is null and price is not null group by product_id
      ) as priced where priced.product_id = products.id;
    `);
    await db.run(sql`update products set due_at = published_at
      where status = 'published' and published_at > ${new Date().toISOString()}`);
  },
} satisfies Migration;
