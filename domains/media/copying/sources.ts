import { hash as digest } from 'node:crypto';
import { type Attributes, type Db, sql } from 'shelfline';
import type { MediaRepository } from '../repository.ts';
import type { Settings } from '../settings.ts';
import { pictureAt } from '../urls.ts';
import { type Field, replaceUrls, urlsIn } from '../usage/fields.ts';
import { pathOf, picturesOf } from '../usage/own-urls.ts';
import { SourceEntity, type SourceRow } from './entities.ts';

const keyOf = (url: string) => digest('sha256', url);

/** The URL to request for one in a record, if it is on another site. */
export function sourceOf(written: string): string | undefined {
  const url = URL.parse(written.trim().replace(/^\/\//, 'https://'));
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') return undefined;
  url.hash = '';
  return url.href;
}

/** Remembers what became of outside URLs. */
export class Sources {
  readonly #db: Db;
  readonly #library: MediaRepository;
  readonly #settings: Settings;

  constructor({ db, library, settings }: { db: Db; library: MediaRepository; settings: Settings }) {
    this.#db = db;
    this.#library = library;
    this.#settings = settings;
  }

  async note(url: string, { hash, failure }: Pick<SourceRow, 'hash' | 'failure'>): Promise<void> {
    await this.#db.run(sql`insert into media_sources values (${keyOf(url)}, ${url}, ${hash}, ${failure})
      on conflict (key) do update set hash = excluded.hash, failure = excluded.failure`);
  }

  async byUrls(urls: readonly string[]): Promise<SourceRow[]> {
    return urls.length > 0 ? this.#db.select(SourceEntity, sql`where key in ${sql.list(urls.map(keyOf))}`) : [];
  }

  /** The relative URL of the copy of each source, unless that picture has been deleted. */
  async copiesOf(sources: readonly SourceRow[]): Promise<Map<string, string>> {
    const hashes = sources.flatMap(({ hash }) => hash ?? []);
    const pictures = hashes.length > 0 ? await this.#library.byHashes(hashes) : [];
    const urls = new Map(pictures.map((picture) => [picture.hash, pictureAt(picture, '', this.#settings).url]));
    return new Map(
      sources.flatMap(({ url, hash }) => {
        const copy = urls.get(hash ?? '');
        return copy ? [[url, copy]] : [];
      }),
    );
  }

  /** Points the records at the copies that exist, and makes our own URLs relative. Returns each one's changed fields. */
  async localize(records: readonly Attributes[], fields: readonly Field[]): Promise<Field[][]> {
    const urls = [...urlsIn(records, fields).keys()];
    const ours = await picturesOf(urls, this.#library);
    const copies = await this.copiesOf(await this.byUrls(urls.flatMap((url) => sourceOf(url) ?? [])));
    const local = (url: string) => (ours.has(url) ? pathOf(url) : (copies.get(sourceOf(url) ?? '') ?? url));
    return records.map((record) => replaceUrls(record, fields, local));
  }
}
