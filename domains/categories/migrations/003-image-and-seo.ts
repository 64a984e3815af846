import type { Migration } from 'shelfline';

export default {
  name: '003-image-and-seo',
  up: (db) =>
    db.script(`
      alter table categories add column image json;
      alter table categories add column seo json not null default '{"title":null,"description":null}';
    `),
} satisfies Migration;
