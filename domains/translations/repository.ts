import { type Db, sql } from 'shelfline';
import { categoryPaths } from 'shelfline/contracts';
import { FormerSlugEntity, TextEntity, type TextRow } from './entities.ts';

type Key = Pick<TextRow, 'recordId' | 'locale' | 'field'>;
export type Text = Key & Pick<TextRow, 'text'>;

const textFields = ['recordId', 'locale', 'field', 'text'] as const;

export class TextRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Without `attributes`, all that the records have. */
  ofRecords(ids: readonly string[], locales: readonly string[], attributes?: readonly string[]): Promise<Text[]> {
    // `is true` keeps the database on the index of the records.
    const wanted = sql.and(
      sql`locale in ${sql.list(locales)}`,
      attributes && sql`attribute in ${sql.list(attributes)}`,
    );
    return this.#db.pick(TextEntity, textFields, sql`where record_id in ${sql.list(ids)} and (${wanted}) is true`);
  }

  /** With the fingerprints of their originals. */
  wholeOfRecords(ids: readonly string[], locales: readonly string[]): Promise<TextRow[]> {
    return this.#db.select(
      TextEntity,
      sql`where record_id in ${sql.list(ids)} and (locale in ${sql.list(locales)}) is true`,
    );
  }

  withSlugs(type: string, slugs: readonly string[]): Promise<Text[]> {
    return this.#db.pick(
      TextEntity,
      textFields,
      sql`where field = 'slug' and type = ${type} and text in ${sql.list(slugs)}`,
    );
  }

  withFormerSlugs(type: string, slugs: readonly string[]) {
    return this.#db.select(FormerSlugEntity, sql`where type = ${type} and slug in ${sql.list(slugs)}`);
  }

  async remove({ recordId, locale, field }: Key): Promise<void> {
    await this.#db.run(
      sql`delete from translated_texts where record_id = ${recordId} and locale = ${locale} and field = ${field}`,
    );
  }

  add(texts: readonly Omit<TextRow, 'attribute'>[]): Promise<void> {
    return this.#db.insert(
      TextEntity,
      texts.map((text) => ({ ...text, attribute: text.field.split('.')[0] ?? '' })),
    );
  }

  /** Says which original a translation is of, by its fingerprint. */
  async setOriginal(type: string, { recordId, locale, field }: Key, original: string): Promise<void> {
    await this.#db.run(sql`update translated_texts set original = ${original}
      where record_id = ${recordId} and locale = ${locale} and field = ${field}`);
    this.noteChanged(type, recordId, []);
  }

  async keepFormerSlug(type: string, { recordId, locale, text }: Text): Promise<void> {
    await this.#db.run(sql`insert into translated_former_slugs values (${type}, ${text}, ${locale}, ${recordId})
      on conflict (type, slug, locale) do update set record_id = excluded.record_id`);
  }

  noteChanged(type: string, id: string, fields: readonly string[]): void {
    this.#db.noteChanges(type, [id]);
    // Products are found by their categories' names.
    if (type === 'categories' && fields.includes('name')) this.#db.noteChanges(categoryPaths, [id]);
  }
}
