import pg from 'pg';
import { Failure } from 'shelfline/contracts';
import {
  type Driver,
  type Result,
  type Snapshot,
  type Statement,
  StoreBusy,
  storeBusy,
  storeFull,
  type Writer,
  writeInQuery,
} from './driver.ts';
import { WriteLock } from './write-lock.ts';

/** Counts and money are bigints that fit a JavaScript number, as they do on SQLite. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

const unreachable = (reason: string) =>
  new Failure('unavailable', [{ message: `The database cannot be reached: ${reason}` }], 1);

class UnfitDatabase extends Error {}

function explained(error: unknown, statement: string): unknown {
  if (!(error instanceof Error) || error instanceof UnfitDatabase) return error;
  if ('code' in error && error.code === 'ERR_INVALID_URL') {
    return new UnfitDatabase('The database setting is not a valid URL. Percent-encode any / ? or # in its password.');
  }
  if (!(error instanceof pg.DatabaseError)) return unreachable(error.message || 'no connection');
  const { code = '' } = error;
  if (code === '55P03') return storeBusy();
  if (code === '53100') return storeFull();
  if (code === '25006') return writeInQuery(statement);
  return /^(08|57P|53300)/.test(code) ? unreachable(error.message) : error;
}

async function send(
  client: pg.Pool | pg.PoolClient,
  text: string,
  parameters: readonly unknown[] = [],
): Promise<Result> {
  try {
    const { rows, rowCount } = await client.query(text, [...parameters]);
    return { rows, changes: rowCount ?? 0 };
  } catch (error) {
    throw explained(error, text);
  }
}

/** In any other encoding some text could not be stored, or would be counted and searched by the byte. */
async function openReader(client: pg.ClientBase): Promise<void> {
  await client.query('set default_transaction_read_only = on');
  const { rows } = await client.query<{ server_encoding: string }>('show server_encoding');
  const encoding = rows[0]?.server_encoding;
  if (encoding !== 'UTF8') {
    throw new UnfitDatabase(`The database's encoding is ${encoding}. Create one with: createdb -E UTF8 -T template0`);
  }
}

/** An instance whose machine vanishes would otherwise hold the write lock for the two hours that TCP takes to notice. */
const noticeDeadPeer = 'set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3';

/** Autovacuum comes round once a minute, and until then queries would be planned for the tables as they were. */
const analyzeMuchChanged = `do $$ declare changed regclass; begin
  for changed in select relid from pg_stat_xact_user_tables join pg_class on oid = relid
    where schemaname = current_schema() and n_tup_ins + n_tup_upd + n_tup_del > 500 + reltuples / 10
  loop execute format('analyze (skip_locked) %s', changed); end loop;
end $$`;

/** One lock for the schema serialises the writers of all instances. A bulk write holds a second, for others to see. */
const writeKey = `hashtext('shelfline'), hashtext(current_schema())`;
const bulkKey = `hashtext('shelfline bulk'), hashtext(current_schema())`;

/** A dropped connection also fails the statement that needs it, and is reported there. */
const ignore = () => undefined;

export class PostgresDriver implements Driver {
  readonly dialect = 'postgres';
  readonly readsDuringWrite = true;
  readonly #readers: pg.Pool;
  /** Apart from the readers, so that long snapshots cannot take all of their connections. */
  readonly #snapshots: pg.Pool;
  readonly #writers: pg.Pool;
  readonly #claimers: pg.Pool;
  readonly #lock: WriteLock;
  readonly #lockTimeoutMs: number;

  constructor(connectionString: string, lockTimeoutMs: number) {
    const pool = (max: number, onConnect?: (client: pg.ClientBase) => Promise<unknown>) =>
      new pg.Pool({ connectionString, types, max, connectionTimeoutMillis: 10_000, keepAlive: true, onConnect })
        .on('error', ignore)
        .on('connect', (client) => client.on('error', ignore));
    this.#readers = pool(8, openReader);
    this.#snapshots = pool(4, openReader);
    this.#writers = pool(1, (client) => client.query(noticeDeadPeer));
    // A claim that a crash of the database loses is simply made again.
    this.#claimers = pool(2, (client) => client.query('set synchronous_commit = off'));
    this.#lockTimeoutMs = lockTimeoutMs;
    this.#lock = new WriteLock(lockTimeoutMs, async () => {
      const { rows } = await send(this.#readers, `select where not pg_try_advisory_xact_lock_shared(${bulkKey})`);
      return rows.length > 0;
    });
  }

  read({ text, parameters }: Statement): Promise<Result> {
    return send(this.#readers, text, parameters);
  }

  async snapshot(): Promise<Snapshot> {
    const client = await this.#snapshots.connect().catch((error: unknown) => {
      throw explained(error, 'begin');
    });
    // Ending the connection ends its transaction, in whatever state that is.
    const close = () => client.release(true);
    // The moment is that of the transaction's first read.
    await send(client, 'begin isolation level repeatable read read only; select 1').catch((error: unknown) => {
      close();
      throw error;
    });
    return { read: ({ text, parameters }) => send(client, text, parameters), close };
  }

  claim({ text, parameters }: Statement): Promise<Result> {
    return send(this.#claimers, text, parameters);
  }

  async begin(isBulk = false): Promise<Writer> {
    let client!: pg.PoolClient;
    await this.#lock.acquire(isBulk, async (waitMs) => {
      client = await this.#writers.connect().catch((error: unknown) => {
        throw explained(error, 'begin');
      });
      try {
        await send(
          client,
          `begin isolation level read committed; set local lock_timeout = ${waitMs}; select pg_advisory_xact_lock(${writeKey});
          set local lock_timeout = ${this.#lockTimeoutMs}; ${isBulk ? `select pg_advisory_xact_lock(${bulkKey})` : ''}`,
        );
        return true;
      } catch (error) {
        await send(client, 'rollback').then(
          () => client.release(),
          () => client.release(true),
        );
        if (error instanceof StoreBusy) return false;
        throw error;
      }
    });
    const end = async (ending: 'commit' | 'rollback') => {
      let broken = true;
      try {
        if (isBulk && ending === 'commit') await send(client, analyzeMuchChanged);
        await send(client, ending);
        broken = false;
      } finally {
        client.release(broken);
        this.#lock.release();
      }
    };

    return {
      execute({ text, parameters, readOnly }) {
        if (
          readOnly &&
          /(^|[()])\s*(insert|update|delete|merge|create|alter|drop|truncate)\s/i.test(withoutStrings(text))
        ) {
          throw writeInQuery(text);
        }
        return send(client, text, parameters);
      },
      script: async (text) => void (await send(client, text)),
      commit: () => end('commit'),
      rollback: () => end('rollback'),
    };
  }

  beginShutdown(): void {
    this.#lock.beginShutdown();
  }

  async close(): Promise<void> {
    this.beginShutdown();
    await Promise.all([this.#readers.end(), this.#snapshots.end(), this.#writers.end(), this.#claimers.end()]);
  }
}

const withoutStrings = (text: string) => text.replace(/'[^']*'/g, '');
