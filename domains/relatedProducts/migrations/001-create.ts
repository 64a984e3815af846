import type { Migration } from 'shelfline';

export default {
  name: '001-create',
  up: (db) =>
    db.script(`
      create table related_product_links (
        post_id text not null,
        product_id text not null,
        position integer not null,
        primary key (post_id, product_id)
      );
      create index related_product_links_product on related_product_links (product_id);
    `),
} satisfies Migration;
