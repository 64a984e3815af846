import type { Connection } from './connection.ts';
import type { Server } from './server.ts';

const channel = 'shelfline';
const reconnectMs = 5000;

/** `schema` is SQL. Sent in a write transaction, the notification goes out with its commit. */
export const notifyOf = (schema: string) => `select pg_notify('${channel}', ${schema})`;

/** Listens for the commits of all instances, on a connection of its own, for as long as that works. */
export class Notifications {
  readonly #server: Server;
  readonly #schema: string;
  readonly #onCommit: () => void;
  #connection: Connection | undefined;
  #retry: NodeJS.Timeout | undefined;
  #isStopped = false;

  /** `schema` is SQL. */
  constructor(server: Server, schema: string, onCommit: () => void) {
    this.#server = server;
    this.#schema = schema;
    this.#onCommit = onCommit;
    void this.#listen();
  }

  get areHeard(): boolean {
    return this.#connection !== undefined;
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#retry);
    this.#connection?.release(true);
    this.#connection = undefined;
  }

  async #listen(): Promise<void> {
    let connection: Connection | undefined;
    try {
      connection = await this.#server.connect('listen');
      const { client } = connection;
      const { rows } = await connection.send(`select pg_backend_pid() as pid, ${this.#schema} as schema`);
      const [{ pid, schema }] = rows as [{ pid: number; schema: string }];
      // A pooler makes up the process id that it gives at login. Behind one, LISTEN would stay on a connection that
      // goes to other clients, so it is not even tried.
      const isDirect = 'processID' in client && client.processID === pid;
      if (isDirect) await connection.send(`listen ${channel}`);
      if (!isDirect || this.#isStopped) return connection.release(true);

      client.on('notification', ({ payload }) => payload === schema && this.#onCommit());
      client.once('end', () => this.#listenLater(connection));
      this.#connection = connection;
      // Commits may have been missed meanwhile.
      this.#onCommit();
    } catch {
      this.#listenLater(connection);
    }
  }

  #listenLater(lost: Connection | undefined): void {
    lost?.release(true);
    this.#connection = undefined;
    if (!this.#isStopped) this.#retry = setTimeout(() => this.#listen(), reconnectMs).unref();
  }
}
