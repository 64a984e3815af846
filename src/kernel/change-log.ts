import { randomBytes } from 'node:crypto';
import { currentCall } from './call.ts';
import { membersOf, sql } from './database/sql.ts';
import type { Db } from './database/store.ts';
import type { Note } from './database/transaction.ts';
import { currentRehearsal } from './rehearsal.ts';

export interface Change extends Note {
  readonly seq: number;
  readonly removed: boolean;
}

export interface Feed {
  readonly changes: readonly Change[];
  readonly cursor: string;
  readonly hasMore: boolean;
}

/** Notes that can be stored by one statement. The JSON object gives each one's index by its id. */
type Alike = Omit<Note, 'id'> & { readonly json: string };

function grouped(notes: readonly Note[]): Alike[] {
  const indexed = notes.map((note, index) => ({ note, index }));
  return [...Map.groupBy(indexed, ({ note }) => note.type)].flatMap(([type, ofType]) =>
    [...Map.groupBy(ofType, ({ note }) => note.removed)].map(([removed, alike]) => ({
      type,
      removed,
      json: `{${alike.map(({ note, index }) => `${JSON.stringify(note.id)}:${index}`)}}`,
    })),
  );
}

const head = sql`(select coalesce(max(seq), 0) from kernel_changes)`;

/**
 * The records that commits have touched, each once, under the number of its latest change. Writes are serialised by
 * one lock, so the numbers rise in the order of commits.
 */
export class ChangeLog {
  readonly #db: Db;
  #hasEpoch = false;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Stores what the running transaction has noted so far. */
  async flush(): Promise<void> {
    const { transaction } = currentCall();
    if (!transaction || transaction.notes.size === 0) return;
    const notes = grouped([...transaction.notes.values()]);
    transaction.notes.clear();
    const rehearsal = currentRehearsal();
    if (rehearsal) rehearsal.defer(this.#append, notes);
    else await this.#append(notes);
  }

  readonly #append = async (notes: readonly Alike[]): Promise<void> => {
    if (!this.#hasEpoch) {
      await this.#db.run(
        sql`insert into kernel_epochs values (${head}, ${randomBytes(6).toString('hex')}) on conflict do nothing`,
      );
      currentCall().transaction?.afterCommit(this.#markEpoch);
    }
    const first = (await this.head()) + 1;
    for (const { type, removed, json } of notes) {
      // Without a `where`, SQLite would take the `on` for that of a join.
      await this.#db.run(sql`insert into kernel_changes (type, id, seq, removed)
        select ${type}, key, cast(${first} as bigint) + cast(value as bigint), ${removed ?? false} from ${membersOf(json)} where true
        on conflict (type, id) do update set seq = excluded.seq${removed === undefined ? sql`` : sql`, removed = excluded.removed`}`);
    }
  };

  /** The number of the latest change. */
  async head(): Promise<number> {
    const [row] = await this.#db.all<{ seq: number }>(sql`select ${head} as seq`);
    return row?.seq ?? 0;
  }

  async wasRemoved(type: string, id: string): Promise<boolean> {
    const rows = await this.#db.all(sql`select 1 from kernel_changes where type = ${type} and id = ${id} and removed`);
    return rows.length > 0;
  }

  /** The changes to these types after one number and up to another, oldest first. */
  async between(after: number, upTo: number, types: readonly string[], limit: number): Promise<Change[]> {
    // `is true` keeps the database on the index of the numbers.
    const rows = await this.#db.all<Omit<Change, 'removed'> & { removed: boolean | number }>(sql`
      select seq, type, id, removed from kernel_changes
      where seq > ${after} and seq <= ${upTo} and (type in ${sql.list(types)}) is true
      order by seq limit cast(${limit} as bigint)`);
    return rows.map((row) => ({ ...row, removed: Boolean(row.removed) }));
  }

  /** The changes after a cursor, or none after `now`. Undefined if the cursor is not of this store's history. */
  async feed(cursor: string, types: readonly string[], limit: number): Promise<Feed | undefined> {
    const last = await this.head();
    const after = cursor === 'now' ? last : Number(/^\w+-(\d{1,15})$/.exec(cursor)?.[1]);
    if (!(after <= last) || (cursor !== 'now' && cursor !== (await this.#cursorAt(after)))) return undefined;
    const found = await this.between(after, last, types, limit + 1);
    const changes = found.slice(0, limit);
    const hasMore = found.length > limit;
    return { changes, hasMore, cursor: await this.#cursorAt(hasMore ? (changes.at(-1)?.seq ?? after) : last) };
  }

  /**
   * Each process starts an epoch with its first change. A store that was restored from a backup gives its next numbers
   * in a new epoch, so a cursor from the lost history is not mistaken for one of those.
   */
  async #cursorAt(seq: number): Promise<string> {
    const [epoch] = await this.#db.all<{ token: string }>(
      sql`select token from kernel_epochs where after_seq < ${seq} order by after_seq desc limit 1`,
    );
    return `${epoch?.token}-${seq}`;
  }

  readonly #markEpoch = (): void => {
    this.#hasEpoch = true;
  };
}
