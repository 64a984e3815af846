import type { Migration } from 'shelfline';

export default {
  name: '001-bulk-edits',
  up: (db) =>
    db.script(`
      create table bulk_edits (
        id text not null primary key,
        created_at text not null,
        updated_at text not null,
        kind text not null,
        made_by text not null,
        products integer not null,
        variants integer not null,
        examples json not null,
        undone_at text,
        restored integer,
        skipped integer,
        skips json not null
      );

      create table bulk_edit_changes (id text not null primary key, changes json not null);
    `),
} satisfies Migration;
