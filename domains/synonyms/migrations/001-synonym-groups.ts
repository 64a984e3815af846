import type { Migration } from 'shelfline';

export default {
  // Not `001-create`, which a project's own domain of this name may have recorded.
  name: '001-synonym-groups',
  up: (db) =>
    db.script(`
      create table synonym_groups (
        id text not null primary key,
        created_at text not null,
        updated_at text not null,
        deleted_at text,
        words json not null,
        words_key text not null
      );

      create table synonym_version (version text not null primary key);
      insert into synonym_version values ('new');
    `),
} satisfies Migration;
