import type { Migration } from 'shelfline';

export default {
  name: '002-ancestry-version',
  up: (db) => db.script(`alter table category_tree add column ancestry_version text`),
} satisfies Migration;
