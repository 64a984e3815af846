import pg from 'pg';

/** The methods through which node-postgres drives a query, which its types leave out. */
interface DrivenQuery extends pg.Submittable {
  prepare(connection: pg.Connection): void;
  handleDataRow(message: unknown): void;
  handleCommandComplete(message: unknown, connection: pg.Connection): void;
}

type Callback = (error: Error | null | undefined, result: pg.QueryResult) => void;
const Query = pg.Query as unknown as new (config: object, callback: Callback) => DrivenQuery;

/** A statement that gives settings these values until its transaction ends. */
export function setLocally(settings: Readonly<Record<string, string | number | undefined>>): string {
  const calls = Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `set_config('${name}', ${pg.escapeLiteral(String(value))}, true)`);
  return `select ${calls.join(', ')}`;
}

/**
 * A statement with settings of its own, in one round trip. A pooler hands a connection to another client after each
 * transaction, so nothing may be set for the session. PostgreSQL runs all that comes before one Sync message as one
 * transaction, so the settings go ahead of the statement, with no Sync between them.
 */
export class QueryWithSettings extends Query {
  readonly #settings: string;
  #areSet = false;

  constructor(settings: string, text: string, values: readonly unknown[], callback: Callback) {
    super({ text, values, queryMode: 'extended' }, callback);
    this.#settings = settings;
  }

  override prepare(connection: pg.Connection): void {
    connection.parse({ name: '', text: this.#settings, types: [] }, true);
    connection.bind({}, true);
    connection.execute({}, true);
    super.prepare(connection);
  }

  override handleDataRow(message: unknown): void {
    if (this.#areSet) super.handleDataRow(message);
  }

  override handleCommandComplete(message: unknown, connection: pg.Connection): void {
    if (this.#areSet) super.handleCommandComplete(message, connection);
    this.#areSet = true;
  }
}
