import { randomUUID } from 'node:crypto';
import { type Db, sql } from 'shelfline';

/**
 * Tells any process whether what it has worked out from the tree still holds.
 * Versions are random, so that one that was rolled back never comes again.
 */
export class TreeVersions {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async ofAncestry(): Promise<string> {
    const [row] = await this.#db.all<{ version: string | null }>(
      sql`select ancestry_version as version from category_tree`,
    );
    return row?.version ?? '';
  }

  /** Call it in any write that gives a category another parent, deletes it or restores it. */
  async markRearranged(): Promise<void> {
    await this.#db.run(sql`update category_tree set ancestry_version = ${randomUUID()}`);
  }
}
