import type { Migration } from 'shelfline';

export default {
  name: '001-create',
  up: (db) =>
    db.script(`
      create table missed_searches (
        id text not null primary key,
        text text not null,
        count integer not null,
        last_day text not null
      );
      create unique index missed_searches_text_unique on missed_searches (text);
    `),
} satisfies Migration;
