import { type Db, sql } from 'shelfline';
import { subtrees } from './repository.ts';
import type { TreeVersions } from './versions.ts';

const maxRememberedIds = 200_000;

/**
 * Every list of a category's products needs its subtree, which costs as much as it has categories.
 * So subtrees are remembered until any process changes the tree's shape.
 */
export class SubtreeIds {
  readonly #db: Db;
  readonly #versions: TreeVersions;
  #memory = { version: '', size: 0, byRoot: new Map<string, readonly string[]>() };

  constructor(db: Db, versions: TreeVersions) {
    this.#db = db;
    this.#versions = versions;
  }

  async of(ids: readonly string[]): Promise<Record<string, readonly string[]>> {
    const version = await this.#versions.ofShape();
    if (version !== this.#memory.version || this.#memory.size > maxRememberedIds)
      this.#memory = { version, size: 0, byRoot: new Map() };
    const memory = this.#memory;

    const unknown = ids.filter((id) => !memory.byRoot.has(id));
    const rows = unknown.length > 0 ? await this.#membersOf(unknown) : [];
    for (const [rootId, members] of Map.groupBy(rows, (row) => row.rootId))
      memory.byRoot.set(rootId, Object.freeze(members.map(({ id }) => id)));
    memory.size += rows.length;

    return Object.fromEntries(ids.flatMap((id) => (memory.byRoot.has(id) ? [[id, memory.byRoot.get(id) ?? []]] : [])));
  }

  #membersOf(ids: readonly string[]): Promise<{ rootId: string; id: string }[]> {
    return this.#db.all(sql`${subtrees(ids)} select root_id as "rootId", id from subtree`);
  }
}
