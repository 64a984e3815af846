import type { Migration } from 'shelfline';

export default {
  name: '001-pictures',
  up: (db) =>
    db.script(`
      create table media_pictures (
        id text not null primary key,
        created_at text not null,
        updated_at text not null,
        deleted_at text,
        hash text not null,
        file_name text not null,
        content_type text not null,
        size integer not null,
        width integer not null,
        height integer not null,
        alt text,
        focal_point json not null,
        placeholder text not null,
        search_key text not null
      );
      create unique index media_pictures_hash on media_pictures (hash);
    `),
} satisfies Migration;
