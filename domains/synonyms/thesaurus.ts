import { randomUUID } from 'node:crypto';
import { type Db, sql } from 'shelfline';

type Groups = readonly (readonly string[])[];

/** The committed version, and that of a running write which may yet be rolled back. */
const versionsKept = 2;

/**
 * The words of all live groups, cached under a version that the store holds, so that any process's write is seen.
 * Versions are random, so that one that was rolled back never comes again.
 */
export class Thesaurus {
  readonly #db: Db;
  /** By version, with the one last used at the end. */
  readonly #cache = new Map<string, Groups>();

  constructor(db: Db) {
    this.#db = db;
  }

  /** Gives the same array for as long as no group changes, at the cost of reading one row. */
  async groups(): Promise<Groups> {
    const [row] = await this.#db.all<{ version: string }>(sql`select version from synonym_version`);
    const cached = row && this.#cache.get(row.version);
    return cached ? this.#keep(row.version, cached) : this.#load();
  }

  /** Call it in any write that changes a group. */
  async markChanged(): Promise<void> {
    await this.#db.run(sql`update synonym_version set version = ${randomUUID()}`);
  }

  async #load(): Promise<Groups> {
    // One statement, so that no write can come between the version and its words.
    const rows = await this.#db.all<{ version: string; words: string | null }>(sql`
      select version, cast(words as text) as words
      from synonym_version left join synonym_groups on deleted_at is null order by id`);
    const version = rows[0]?.version ?? '';
    // Another search may have loaded this version meanwhile.
    const groups = this.#cache.get(version) ?? rows.flatMap(({ words }): Groups => (words ? [JSON.parse(words)] : []));
    return this.#keep(version, groups);
  }

  #keep(version: string, groups: Groups): Groups {
    this.#cache.delete(version);
    this.#cache.set(version, groups);
    for (const old of [...this.#cache.keys()].slice(0, -versionsKept)) this.#cache.delete(old);
    return groups;
  }
}
