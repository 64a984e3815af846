import { Socket } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import pg from 'pg';
import { Connection } from './connection.ts';
import { codeOf, timedOut, tooManyConnections, UnfitDatabase, unreachable } from './errors.ts';
import type { Target } from './url.ts';

/** Counts and money are bigints that fit a JavaScript number, as they do on SQLite. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.NUMERIC, Number);

/** Each kind of work has a pool of its own, so that none can take all the connections of another. */
const poolSizes = { read: 8, snapshot: 4, write: 1, claim: 2, listen: 1, check: 1 };
type Purpose = keyof typeof poolSizes;

/** During a shutdown the server is checked this often, and given up if it takes this long to answer. */
const shutdownCheckMs = 3000;

/** A dropped connection also fails the statement that needs it, and is reported there. */
const ignore = () => undefined;

/** Whether the server was reached and turned down this way of connecting, so that another way may work. */
const isRefusal = (error: unknown) =>
  error instanceof pg.DatabaseError
    ? /^(28|08P01)/.test(codeOf(error))
    : error instanceof Error && /SSL|TLS|CERT|SIGN|CRL/.test(`${codeOf(error)} ${error.message}`);

/** All of one process's connections to a PostgreSQL server. */
export class Server {
  readonly #target: Target;
  /** For each purpose, a pool for each way to connect. */
  readonly #pools = new Map<Purpose, pg.Pool[]>();
  readonly #sockets = new Set<Socket>();
  #isFit = false;
  #state: 'open' | 'stopping' | 'abandoned' | 'closed' = 'open';

  constructor(target: Target) {
    this.#target = target;
  }

  async connect(purpose: Purpose): Promise<Connection> {
    const connection = new Connection(await this.#checkOut(purpose), this.#target.queryTimeoutMs);
    try {
      if (!this.#isFit) await this.#checkEncoding(connection);
      return connection;
    } catch (error) {
      connection.release(true);
      throw error;
    }
  }

  /** Whether the server answers, and still has this backend process. Never rejects. */
  async isAlive(pid?: number): Promise<boolean> {
    let connection: Connection | undefined;
    try {
      connection = await this.connect('check');
      const running = 'select from pg_stat_activity where pid = coalesce($1, pg_backend_pid())';
      return (await connection.send(running, [pid ?? null])).changes > 0;
    } catch (error) {
      return codeOf(error) === tooManyConnections;
    } finally {
      connection?.release(true);
    }
  }

  /** A shutdown waits for work under way, which on a frozen server would sit out one timeout after another. */
  async abandonIfSilent(): Promise<void> {
    if (this.#state !== 'open') return;
    this.#state = 'stopping';
    const wait = () => pause(shutdownCheckMs, true, { ref: false });
    while ((await wait()) && this.#state === 'stopping') {
      const isSilent = await Promise.race([this.isAlive().then(() => false), wait()]);
      if (isSilent && this.#state === 'stopping') {
        this.#state = 'abandoned';
        for (const socket of this.#sockets) socket.destroy();
      }
    }
  }

  async close(): Promise<void> {
    const ended = [...this.#pools.values()].flat().map((pool) => pool.end());
    this.#pools.clear();
    this.#state = 'closed';
    // A frozen server never closes its side, and an open socket would keep the process alive.
    const destroyRest = () => {
      for (const socket of this.#sockets) socket.destroy();
    };
    setTimeout(destroyRest, shutdownCheckMs).unref();
    await Promise.all(ended);
  }

  async #checkOut(purpose: Purpose): Promise<pg.PoolClient> {
    if (this.#state === 'closed') throw unreachable('the store is closed');
    if (this.#state === 'abandoned') throw timedOut();
    const pools = this.#poolsFor(purpose);
    let refusal: unknown;
    // The way that has open connections is known to work.
    for (const pool of pools[1]?.totalCount ? pools.toReversed() : pools) {
      try {
        return await pool.connect();
      } catch (error) {
        if (!isRefusal(error)) throw error;
        // "Wrong password" says more than "no TLS" does.
        if (!(refusal instanceof pg.DatabaseError) || codeOf(error) === '28P01') refusal = error;
      }
    }
    throw refusal;
  }

  #poolsFor(purpose: Purpose): pg.Pool[] {
    const pools =
      this.#pools.get(purpose) ??
      this.#target.attempts.map((attempt) =>
        new pg.Pool({
          ...attempt,
          types,
          max: poolSizes[purpose],
          stream: () => this.#newSocket(),
          connectionTimeoutMillis: this.#target.connectTimeoutMs,
          keepAlive: true,
          keepAliveInitialDelayMillis: 30_000,
        })
          .on('error', ignore)
          .on('connect', (client) => client.on('error', ignore)),
      );
    this.#pools.set(purpose, pools);
    return pools;
  }

  #newSocket(): Socket {
    const socket = new Socket().on('close', () => this.#sockets.delete(socket));
    this.#sockets.add(socket);
    // The pool connects anew for those in its queue.
    if (this.#state === 'abandoned') process.nextTick(() => socket.destroy());
    return socket;
  }

  /** In any other encoding some text could not be stored, or would be counted and searched by the byte. */
  async #checkEncoding(connection: Connection): Promise<void> {
    const [{ server_encoding: encoding }] = (await connection.send('show server_encoding')).rows as [
      { server_encoding: string },
    ];
    if (encoding !== 'UTF8') {
      throw new UnfitDatabase(`The database's encoding is ${encoding}. Create one with: createdb -E UTF8 -T template0`);
    }
    this.#isFit = true;
  }
}
