import { type Db, sql } from 'shelfline';
import { MediaEntity, type MediaRow } from '../entities.ts';
import { ReleaseEntity, type UsageCursor, UsageCursorEntity, UsageEntity, type UsageRow } from './entities.ts';

/** What some records use. It replaces whatever was known of them. */
export interface Step {
  readonly ids: readonly string[];
  readonly usages: readonly UsageRow[];
  readonly cursor: UsageCursor;
}

export class UsageRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async hasPictures(): Promise<boolean> {
    return (await this.#db.all(sql`select 1 from media_pictures where deleted_at is null limit 1`)).length > 0;
  }

  async cursors(): Promise<Map<string, UsageCursor>> {
    return new Map((await this.#db.select(UsageCursorEntity, sql`where true`)).map((row) => [row.type, row]));
  }

  of(hashes: readonly string[]): Promise<UsageRow[]> {
    return this.#db.select(UsageEntity, sql`where hash in ${sql.list(hashes)}`);
  }

  async apply({ ids, usages, cursor }: Step, now: string): Promise<void> {
    const theirs = sql`where type = ${cursor.type} and id in ${sql.list(ids)}`;
    const kept = new Set(usages.map(({ hash }) => hash));
    const before = await this.#db.pick(UsageEntity, ['hash'], theirs);
    await this.release([...new Set(before.map(({ hash }) => hash)).difference(kept)], now);
    await this.#db.run(sql`delete from media_usages ${theirs}`);
    await this.#db.insert(UsageEntity, usages);
    await this.#db.run(sql`delete from media_usage_cursors where type = ${cursor.type}`);
    await this.#db.insert(UsageCursorEntity, [cursor]);
  }

  /** Starts the pictures' grace period afresh. */
  async release(hashes: readonly string[], releasedAt: string): Promise<void> {
    if (hashes.length === 0) return;
    await this.#db.run(sql`delete from media_releases where hash in ${sql.list(hashes)}`);
    await this.#db.insert(
      ReleaseEntity,
      hashes.map((hash) => ({ hash, releasedAt })),
    );
  }

  /** The live pictures with no stored usage, that nothing has touched since the time. */
  idleSince(time: string, id?: string): Promise<Pick<MediaRow, 'id' | 'hash' | 'fileName' | 'size'>[]> {
    return this.#db.pick(
      MediaEntity,
      ['id', 'hash', 'fileName', 'size'],
      sql`where deleted_at is null and updated_at <= ${time} and ${id ? sql`id = ${id}` : sql`true`}
        and not exists (select 1 from media_usages used where used.hash = media_pictures.hash)
        and not exists (select 1 from media_releases given where given.hash = media_pictures.hash and released_at > ${time})
        order by id`,
    );
  }

  /** Those of live pictures, and of pictures deleted after the time. */
  async hashesKeptSince(time: string): Promise<Set<string>> {
    const rows = await this.#db.pick(MediaEntity, ['hash'], sql`where deleted_at is null or deleted_at > ${time}`);
    return new Set(rows.map(({ hash }) => hash));
  }
}
