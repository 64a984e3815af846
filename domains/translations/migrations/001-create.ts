import type { Migration } from 'shelfline';

export default {
  name: '001-create',
  up: (db) =>
    db.script(`
      create table translated_texts (
        record_id text not null,
        locale text not null,
        field text not null,
        type text not null,
        attribute text not null,
        original text not null,
        text text not null,
        primary key (record_id, locale, field)
      );
      create index translated_texts_slug on translated_texts (type, text) where field = 'slug';

      create table translated_former_slugs (
        type text not null,
        slug text not null,
        locale text not null,
        record_id text not null,
        primary key (type, slug, locale)
      );

      create table translated_phrases (
        id text not null primary key,
        created_at text not null,
        updated_at text not null,
        locale text not null,
        key text not null,
        kind text not null,
        original text not null,
        option text,
        text text not null,
        constraint translated_phrases_kind_check check (kind in ('optionName', 'optionValue', 'alt'))
      );
      create unique index translated_phrases_key on translated_phrases (key, locale);
    `),
} satisfies Migration;
