import type { Migration } from 'shelfline';

export default {
  name: '001-preview-secret',
  up: (db) => db.script('create table preview_secret (secret text not null primary key)'),
} satisfies Migration;
