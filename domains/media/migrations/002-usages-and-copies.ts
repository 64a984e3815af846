import type { Migration } from 'shelfline';

export default {
  name: '002-usages-and-copies',
  up: (db) =>
    db.script(`
      create table media_usages (
        type text not null,
        id text not null,
        hash text not null,
        label text not null,
        fields json not null,
        deleted boolean not null,
        primary key (type, id, hash)
      );
      create index media_usages_hash on media_usages (hash);
      create table media_usage_cursors (type text not null primary key, seq bigint not null, fields json not null, scan json);
      create table media_releases (hash text not null primary key, released_at text not null);

      create table media_copies (
        id text not null primary key,
        created_at text not null,
        updated_at text not null,
        scope text not null,
        position text not null,
        runner text,
        leased_until text,
        records_checked integer not null,
        records_updated integer not null,
        copied integer not null,
        failed integer not null,
        failures json not null,
        finished_at text
      );
      create table media_copy_batches (
        copy_id text not null,
        position integer not null,
        type text not null,
        ids json not null,
        primary key (copy_id, position)
      );
      create table media_sources (key text not null primary key, url text not null, hash text, failure text);
    `),
} satisfies Migration;
