import type { Migration } from 'shelfline';

// All that goes here was derived from the products and variants, and the read model holds it instead.
export default {
  name: '004-read-model',
  async up(db) {
    await db.script(`
      drop table product_categories;
      drop table product_tags;
      drop table product_totals;
      drop table product_search;
      ${db.dialect === 'sqlite' ? 'drop table product_search_words;' : ''}

      drop index products_visible;
      drop index products_status;
      drop index products_name;
      drop index products_price;
      drop index products_brand;
      drop index products_published;
      drop index products_created;
      drop index products_updated;
      drop index products_deleted;
      drop index product_variants_price;
      alter table products drop column price;
      alter table products drop column brand_key;
      alter table product_catalog drop column version;
      alter table product_catalog drop column ancestry_version;
      create index products_name on products (name_key) where deleted_at is null;
    `);
    await db.dropSubscriber('products.followCategories');
  },
} satisfies Migration;
