import { type Db, selectPage, sql } from 'shelfline';
import { type ListPhrases, notFound, optionTexts, type Page, type ParsedInputOf } from 'shelfline/contracts';
import { PhraseEntity, type PhraseRow } from '../entities.ts';
import { keyOfText, keysFor, type Source } from './phrase.ts';

const sortColumns = {
  id: sql`id`,
  original: sql`key`,
  locale: sql`locale`,
  createdAt: sql`created_at`,
  updatedAt: sql`updated_at`,
};

export class PhraseRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async get(id: string, locales: readonly string[]): Promise<PhraseRow> {
    const [phrase] = await this.byIds([id], locales);
    if (!phrase) throw notFound(`There is no phrase ${id}`);
    return phrase;
  }

  byIds(ids: readonly string[], locales: readonly string[]): Promise<PhraseRow[]> {
    return this.#db.select(PhraseEntity, sql`where id in ${sql.list(ids)} and locale in ${sql.list(locales)}`);
  }

  withKeys(keys: readonly string[], locales: readonly string[]): Promise<PhraseRow[]> {
    return this.#db.select(PhraseEntity, sql`where key in ${sql.list(keys)} and locale in ${sql.list(locales)}`);
  }

  /** Without ids, those of all phrases. */
  keysOf(ids?: readonly string[]): Promise<Pick<PhraseRow, 'id' | 'key' | 'locale'>[]> {
    return this.#db.pick(PhraseEntity, ['id', 'key', 'locale'], ids ? sql`where id in ${sql.list(ids)}` : sql``);
  }

  /** The phrase that translates each source for a reader with these fallbacks, in the same order. */
  async nearest(sources: readonly Source[], fallbacks: readonly string[]): Promise<(PhraseRow | undefined)[]> {
    const keys = sources.map(keysFor);
    const found = sources.length > 0 ? await this.withKeys([...new Set(keys.flat())], fallbacks) : [];
    const byKey = new Map(found.map((phrase) => [`${phrase.locale} ${phrase.key}`, phrase]));
    return keys.map(
      (own) => fallbacks.flatMap((locale) => own.flatMap((key) => byKey.get(`${locale} ${key}`) ?? []))[0],
    );
  }

  async list(input: ParsedInputOf<typeof ListPhrases>, locales: readonly string[]): Promise<Page<PhraseRow>> {
    const { id, locale, kind, search } = input;
    const original = sql.byDialect({
      sqlite: sql`substr(key, 1, instr(key, ${'\t'}) - 1)`,
      postgres: sql`split_part(key, ${'\t'}, 1)`,
    });
    const where = sql.and(
      sql`locale in ${sql.list(locales)}`,
      id && sql`id in ${sql.list(id)}`,
      locale !== undefined && sql`lower(locale) = ${locale.toLowerCase()}`,
      kind !== undefined && sql`kind = ${kind}`,
      search !== undefined && sql.contains(original, keyOfText(search)),
    );
    const page = await selectPage(this.#db, PhraseEntity, input, {
      where,
      columns: sortColumns,
      integers: [],
      byDefault: ['original'],
    });
    return { ...page, total: await this.#db.count(PhraseEntity, sql`where ${where}`) };
  }

  async add(phrase: PhraseRow): Promise<void> {
    await this.#db.insert(PhraseEntity, [phrase]);
    this.#noteUse(phrase);
  }

  async remove(phrase: PhraseRow): Promise<void> {
    await this.#db.run(sql`delete from translated_phrases where id = ${phrase.id}`);
    this.#noteUse(phrase);
  }

  /** Lists are filtered, counted and searched by the options as they are shown. */
  #noteUse({ kind, original }: Source): void {
    if (kind !== 'alt') this.#db.noteChanges(optionTexts, [keyOfText(original)]);
  }
}
