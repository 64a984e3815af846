import type { Migration } from 'shelfline';

export default {
  name: '001-custom-fields',
  up: (db) =>
    db.script(`
      create table custom_fields (
        id text not null primary key,
        created_at text not null,
        updated_at text not null,
        deleted_at text,
        owner text not null,
        key text not null,
        label text not null,
        kind text not null,
        choices json not null,
        filterable boolean not null,
        searchable boolean not null,
        public boolean not null,
        constraint custom_fields_owner_check check (owner in ('products', 'variants', 'categories', 'posts')),
        constraint custom_fields_kind_check check (kind in ('text', 'number', 'boolean', 'date', 'choice', 'list', 'html'))
      );

      create table custom_field_values (
        record_id text not null,
        field_id text not null,
        value text not null,
        primary key (record_id, field_id)
      );
      create index custom_field_values_field on custom_field_values (field_id);
    `),
} satisfies Migration;
