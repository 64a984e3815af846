import { defineEntity, enumCheck, enumColumn, p, type RowOf } from 'shelfline';
import { PhraseKind } from 'shelfline/contracts';

export const TextEntity = defineEntity({
  name: 'TranslatedText',
  tableName: 'translated_texts',
  properties: {
    recordId: p.text().primary(),
    locale: p.text().primary(),
    field: p.text().primary(),
    type: p.text(),
    /** The first step of `field`, so that a read can leave out the attributes that it does not show. */
    attribute: p.text(),
    /** The fingerprint of the text that was translated. */
    original: p.text(),
    text: p.text(),
  },
  indexes: [{ name: 'translated_texts_slug', properties: ['type', 'text'], where: "field = 'slug'" }],
});
export type TextRow = RowOf<typeof TextEntity>;

export const FormerSlugEntity = defineEntity({
  name: 'FormerTranslatedSlug',
  tableName: 'translated_former_slugs',
  properties: { type: p.text().primary(), slug: p.text().primary(), locale: p.text().primary(), recordId: p.text() },
});

export const PhraseEntity = defineEntity({
  name: 'TranslatedPhrase',
  tableName: 'translated_phrases',
  properties: {
    id: p.text().primary(),
    createdAt: p.text(),
    updatedAt: p.text(),
    locale: p.text(),
    /** What `keyOf` makes of the kind, the original and the option. */
    key: p.text(),
    kind: enumColumn(PhraseKind),
    original: p.text(),
    option: p.text().nullable(),
    text: p.text(),
  },
  uniques: [{ name: 'translated_phrases_key', properties: ['key', 'locale'] }],
  checks: [enumCheck('translated_phrases', 'kind', PhraseKind)],
});
export type PhraseRow = RowOf<typeof PhraseEntity>;

export const entities = [TextEntity, FormerSlugEntity, PhraseEntity];
