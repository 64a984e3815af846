import pg from 'pg';
import {
  type CommitWatch,
  type Driver,
  type Result,
  type Snapshot,
  type Statement,
  StoreBusy,
  type Writer,
  writeInQuery,
} from '../driver.ts';
import { WriteLock } from '../write-lock.ts';
import type { Connection } from './connection.ts';
import { codeOf, explained, readOnlyTransaction } from './errors.ts';
import { setLocally } from './local-settings.ts';
import { Notifications, notifyOf } from './notifications.ts';
import { prepareSchema } from './schema.ts';
import { Server } from './server.ts';
import { parseTarget } from './url.ts';

/** An instance whose machine vanishes would otherwise hold the write lock for the two hours that TCP takes to notice. */
const noticeDeadPeer = { tcp_keepalives_idle: 10, tcp_keepalives_interval: 5, tcp_keepalives_count: 3 };

/** A host's limits for ordinary requests must not cut off an import, an export or a migration. */
const withoutTimeLimits = { statement_timeout: 0, idle_in_transaction_session_timeout: 0 };

/** Autovacuum comes round once a minute, and until then queries would be planned for the tables as they were. */
const analyzeMuchChanged = `do $$ declare changed regclass; begin
  for changed in select relid from pg_stat_xact_user_tables join pg_class on oid = relid
    where schemaname = current_schema() and n_tup_ins + n_tup_upd + n_tup_del > 500 + reltuples / 10
  loop execute format('analyze (skip_locked) %s', changed); end loop;
end $$`;

const isWrite = (text: string) =>
  /(^|[()])\s*(insert|update|delete|merge|create|alter|drop|truncate)\s/i.test(text.replace(/'[^']*'/g, ''));

function explain(error: unknown): never {
  throw explained(error);
}

function explainRead(error: unknown, text: string): never {
  throw codeOf(error) === readOnlyTransaction ? writeInQuery(text) : explained(error);
}

/** Sets nothing for a session, so that it works the same behind a pooler in transaction mode. */
export class PostgresDriver implements Driver {
  readonly dialect = 'postgres';
  readonly readsDuringWrite = true;
  readonly trustedRoles: readonly string[];
  readonly #server: Server;
  readonly #lock: WriteLock;
  readonly #lockTimeoutMs: number;
  /** The schema's name, as SQL. */
  readonly #schema: string;
  readonly #searchPath: string | undefined;
  readonly #settings: { readonly read: string; readonly claim: string };
  #unpreparedSchema: string | undefined;
  #notifications: Notifications | undefined;
  #onCommit: (() => void) | undefined;

  constructor(url: string, lockTimeoutMs: number) {
    const target = parseTarget(url);
    const { schema } = target;
    this.trustedRoles = target.trustedRoles;
    this.#server = new Server(target);
    this.#schema = schema ? `${pg.escapeLiteral(schema)}::text` : 'current_schema()';
    this.#searchPath = schema && pg.escapeIdentifier(schema);
    this.#unpreparedSchema = schema;
    const brief = { search_path: this.#searchPath, statement_timeout: target.queryTimeoutMs };
    this.#settings = {
      read: setLocally({ ...brief, transaction_read_only: 'on' }),
      // A claim that a crash of the database loses is simply made again.
      claim: setLocally({ ...brief, synchronous_commit: 'off' }),
    };
    this.#lockTimeoutMs = lockTimeoutMs;
    this.#lock = new WriteLock(lockTimeoutMs, async () => {
      const text = `select where not pg_try_advisory_xact_lock_shared(${this.#lockKey('shelfline bulk')})`;
      return (await this.#sendAlone('read', text, []).catch(explain)).changes > 0;
    });
  }

  read({ text, parameters }: Statement): Promise<Result> {
    return this.#sendAlone('read', text, parameters).catch((error: unknown) => explainRead(error, text));
  }

  claim({ text, parameters }: Statement): Promise<Result> {
    return this.#sendAlone('claim', text, parameters).catch(explain);
  }

  async snapshot(): Promise<Snapshot> {
    const connection = await this.#server.connect('snapshot').catch(explain);
    const settings = setLocally({ search_path: this.#searchPath, ...withoutTimeLimits });
    // The moment is that of the transaction's first read.
    await this.#start(connection, `begin isolation level repeatable read read only; ${settings}`).catch(explain);
    return {
      read: ({ text, parameters }) =>
        connection.send(text, parameters).catch((error: unknown) => explainRead(error, text)),
      close: () => rollBack(connection),
    };
  }

  async begin(isBulk = false): Promise<Writer> {
    let connection!: Connection;
    await this.#lock.acquire(isBulk, async (waitMs) => {
      connection = await this.#server.connect('write').catch(explain);
      return this.#tryLock(connection, isBulk, waitMs);
    });

    let isReadOnly = false;
    const send = (text: string, parameters?: readonly unknown[]) =>
      connection.send(text, parameters).catch((error: unknown) => {
        isReadOnly ||= codeOf(error) === readOnlyTransaction;
        return explain(error);
      });
    const end = async (ending: string) => {
      let isBroken = true;
      try {
        await send(ending);
        // A new connection may reach a new primary, or find that the database is writable again.
        isBroken = isReadOnly;
      } finally {
        connection.release(isBroken);
        this.#lock.release();
      }
    };

    return {
      execute({ text, parameters, readOnly }) {
        if (readOnly && isWrite(text)) throw writeInQuery(text);
        return send(text, parameters);
      },
      script: async (text) => void (await send(`${setLocally(withoutTimeLimits)}; ${text}`)),
      commit: async () => {
        await end(`${isBulk ? `${analyzeMuchChanged};` : ''} ${notifyOf(this.#schema)}; commit`);
        this.#onCommit?.();
      },
      rollback: () => end('rollback'),
    };
  }

  watchCommits(onCommit: () => void): CommitWatch {
    const notifications = new Notifications(this.#server, this.#schema, onCommit);
    this.#notifications = notifications;
    this.#onCommit = onCommit;
    return {
      get hearsOthers() {
        return notifications.areHeard;
      },
    };
  }

  beginShutdown(): void {
    this.#lock.beginShutdown();
    this.#notifications?.stop();
    void this.#server.abandonIfSilent();
  }

  close(): Promise<void> {
    this.beginShutdown();
    return this.#server.close();
  }

  #lockKey(name: string): string {
    return `hashtext('${name}'), hashtext(${this.#schema})`;
  }

  /** One lock for the schema serialises the writers of all instances. A bulk write holds a second, for others to see. */
  async #tryLock(connection: Connection, isBulk: boolean, waitMs: number): Promise<boolean> {
    const settings = { search_path: this.#searchPath, ...noticeDeadPeer, ...(isBulk && withoutTimeLimits) };
    const statements = [
      'begin isolation level read committed',
      setLocally({ ...settings, lock_timeout: waitMs }),
      `select pg_advisory_xact_lock(${this.#lockKey('shelfline')})`,
      `set local lock_timeout = ${this.#lockTimeoutMs}`,
      ...(isBulk ? [`select pg_advisory_xact_lock(${this.#lockKey('shelfline bulk')})`] : []),
    ];
    try {
      await this.#start(connection, statements.join('; '), waitMs);
      if (this.#unpreparedSchema && (await prepareSchema(connection, this.#unpreparedSchema))) {
        this.#unpreparedSchema = undefined;
      }
      return true;
    } catch (cause) {
      await rollBack(connection);
      const error = explained(cause);
      if (error instanceof StoreBusy) return false;
      throw error;
    }
  }

  /** Begins a transaction, whose statements may then take as long as the server shows that it is still there. */
  async #start(connection: Connection, begin: string, extraMs = 0): Promise<void> {
    try {
      const { rows } = await connection.send(`${begin}; select pg_backend_pid() as pid`, [], extraMs);
      const [{ pid }] = rows as [{ pid: number }];
      connection.isStillWorking = () => this.#server.isAlive(pid);
    } catch (error) {
      await rollBack(connection);
      throw error;
    }
  }

  async #sendAlone(purpose: 'read' | 'claim', text: string, parameters: readonly unknown[]): Promise<Result> {
    const connection = await this.#server.connect(purpose);
    let isBroken = true;
    try {
      const result = await connection.sendWith(this.#settings[purpose], text, parameters);
      isBroken = false;
      return result;
    } finally {
      connection.release(isBroken);
    }
  }
}

/** Releases the connection, whether the rollback succeeds or not. */
const rollBack = (connection: Connection): Promise<void> =>
  connection.send('rollback').then(
    () => connection.release(),
    () => connection.release(true),
  );
