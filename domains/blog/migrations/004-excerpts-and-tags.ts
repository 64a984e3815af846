import type { Migration } from 'shelfline';

export default {
  name: '004-excerpts-and-tags',
  up: (db) =>
    db.script(`
      alter table posts add column excerpt text;
      alter table posts add column former_excerpts json not null default '[]';
      alter table posts add column cover json;
      alter table posts add column tags json not null default '[]';
      alter table posts add column seo json not null default '{"title":null,"description":null}';
      alter table posts add column byline text;
    `),
} satisfies Migration;
