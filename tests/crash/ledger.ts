import { isDeepStrictEqual } from 'node:util';
import { isPostgres, runSql } from '../support/scratch.ts';
import { PictureLedger } from './pictures.ts';
import { isOnShelf, StockLedger } from './stock.ts';

/** The events whose audit entries and webhooks are checked. */
export const events = [
  ...['categories', 'products'].flatMap((type) => ['created', 'updated', 'deleted'].map((verb) => `${type}.${verb}`)),
  'inventory.adjustmentCreated',
  'media.created',
];

const stateOf = (data) =>
  data ? { name: data.attributes.name, parentId: data.relationships.parent?.data?.id ?? null } : null;

const chunksOf = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

/** Each finds the rows that break a rule which spans several writes of one transaction. */
const brokenRules = {
  'a category has the wrong depth': `select c.id from categories c left join categories p on p.id = c.parent_id
    where c.deleted_at is null and c.depth <> coalesce(p.depth + 1, 0)`,
  'positions have a gap or a repeat': `select parent_id from categories where deleted_at is null group by parent_id
    having count(distinct position) <> count(*) or max(position) <> count(*) - 1`,
  'a delivery has no event': 'select seq from kernel_deliveries where seq not in (select seq from kernel_events)',
};

export async function integrityFaults(database) {
  const rules = { ...brokenRules };
  if (!isPostgres(database)) {
    rules['the file is damaged'] = `select * from pragma_integrity_check where integrity_check <> 'ok'`;
    rules['a foreign key is broken'] = 'pragma foreign_key_check';
  }
  const faults = [];
  for (const [fault, query] of Object.entries(rules)) {
    const rows = await runSql(database, query);
    if (rows.length > 0) faults.push(`${fault}: ${JSON.stringify(rows.slice(0, 3))}`);
  }
  return faults;
}

/** What clients were told, kept outside the server, and the checks of a store against it. */
export class Ledger {
  records = new Set();
  imports = [];
  /** `event label` of each webhook that has arrived. */
  heard = new Set();
  figures = {
    edits: 0,
    batches: 0,
    adjustments: 0,
    uploads: 0,
    unanswered: 0,
    unansweredButSaved: 0,
    repeatedWebhooks: 0,
  };
  #doubts = [];
  #unchecked = new Set();
  #database;

  constructor(shop) {
    this.#database = shop.database;
    this.stock = new StockLedger(shop.database, this.figures);
    this.pictures = new PictureLedger(shop, this.figures);
  }

  /** The changes of one request: several for a batch. */
  acknowledge(changes) {
    this.figures[changes.length > 1 ? 'batches' : 'edits']++;
    for (const change of changes) this.#apply(change);
  }

  doubt(changes) {
    this.figures.unanswered++;
    this.#doubts.push(changes);
    for (const { record } of changes) this.#unchecked.add(record);
  }

  hear({ type, data }) {
    if (isOnShelf(data)) return;
    const trace = `${type} ${data.label}`;
    if (this.heard.has(trace)) this.figures.repeatedWebhooks++;
    this.heard.add(trace);
  }

  /** What must hold the moment that a server is back, of all that is new since the last call. */
  async faultsAfterRestart(server) {
    const halfDone = [];
    for (const changes of this.#doubts.splice(0)) halfDone.push(...(await this.#settleDoubt(server, changes)));
    const records = [...this.#unchecked];
    this.#unchecked.clear();
    return [
      ...halfDone,
      ...(await this.stock.faults()),
      ...(await this.pictures.faults({ rereads: false })),
      ...(await this.#lostWrites(server, records)),
      ...(await this.#brokenImports(
        server,
        this.imports.filter(({ outcome }) => !outcome),
      )),
      ...(await integrityFaults(this.#database)),
    ];
  }

  /** What must hold of the whole run, once everything has been delivered. */
  async faultsAtRest(server) {
    return [
      ...(await this.stock.faults()),
      ...(await this.pictures.faults({ rereads: true })),
      ...(await this.#lostWrites(server, [...this.records])),
      ...(await this.#brokenImports(server, this.imports)),
      ...this.imports.filter(({ id, outcome }) => id && !outcome).map(({ tag }) => `the import ${tag} never ended`),
      ...(await this.#wrongAudit()),
      ...this.unheard().map((trace) => `no webhook for ${trace}`),
      ...(await integrityFaults(this.#database)),
    ];
  }

  unheard() {
    return this.#traces().filter((trace) => !this.heard.has(trace));
  }

  #apply({ record, state, trace }) {
    record.state = state;
    record.writes.push(trace);
    this.records.add(record);
    this.#unchecked.add(record);
  }

  #traces() {
    const imported = this.imports
      .filter(({ outcome }) => outcome === 'saved')
      .flatMap(({ tag, rows }) => Array.from({ length: rows }, (_, at) => `products.created ${tag} item ${at}`));
    const written = [...this.records].flatMap(({ writes }) => writes);
    return [...written, ...imported, ...this.stock.traces(), ...this.pictures.traces()];
  }

  /** A request that got no answer may have been saved or not, but not in part. If it was, it counts like any other. */
  async #settleDoubt(server, changes) {
    const saved = [];
    for (const change of changes) {
      const { record, state } = change;
      const [found] = (await server.get(`${record.type}?filter[slug]=${record.slug}`)).body.data;
      record.id ??= found?.id;
      if (isDeepStrictEqual(stateOf(found), state)) saved.push(change);
    }
    for (const change of saved) this.#apply(change);
    if (saved.length === 0) return [];
    this.figures.unansweredButSaved++;
    return saved.length === changes.length ? [] : [`a batch is half done: ${saved.length} of ${changes.length}`];
  }

  async #lostWrites(server, records) {
    const faults = [];
    const known = records.filter(({ id }) => id);
    for (const [type, ofType] of Map.groupBy(known, (record) => record.type)) {
      for (const chunk of chunksOf(ofType, 100)) {
        const { body } = await server.get(`${type}?page[size]=100&filter[id]=${chunk.map(({ id }) => id)}`);
        for (const { id, slug, state } of chunk) {
          const found = stateOf(body.data.find((data) => data.id === id));
          if (!isDeepStrictEqual(found, state))
            faults.push(`a write is lost: ${slug} is ${JSON.stringify(found)}, not ${JSON.stringify(state)}`);
        }
      }
    }
    return faults;
  }

  async #brokenImports(server, imports) {
    const faults = [];
    for (const entry of imports) {
      const { tag, rows, id } = entry;
      // The status is read first: an import may end between the two reads, but it never goes back.
      const { status, reason } = id ? (await server.get(`imports/${id}`)).body.data.attributes : entry;
      const saved = await server.total(`products?filter[tag]=${tag}&page[size]=1`);
      const gaveUp = status === 'failed' && reason.includes('stopped abruptly');
      if (saved !== 0 && saved !== rows) faults.push(`the import ${tag} is half done: ${saved} of ${rows}`);
      else if (status === 'succeeded' && saved === 0) faults.push(`the import ${tag} is lost`);
      else if (status === 'refused' || (status === 'failed' && (!gaveUp || saved > 0)))
        faults.push(`the import ${tag} is ${status}, with ${saved} saved: ${reason}`);
      if (saved === rows) entry.outcome = 'saved';
      else if (gaveUp) entry.outcome = 'gaveUp';
    }
    return faults;
  }

  /** Also finds an entry for a write that was never saved. */
  async #wrongAudit() {
    const entries = await runSql(
      this.#database,
      `select event, label from audit_entries where event in (${events.map((event) => `'${event}'`)})`,
    );
    const found = Map.groupBy(
      entries.filter((entry) => !isOnShelf(entry)),
      ({ event, label }) => `${event} ${label}`,
    );
    const expected = new Set(this.#traces());
    return [...expected.union(found)]
      .map((trace) => ({ trace, count: found.get(trace)?.length ?? 0 }))
      .filter(({ trace, count }) => count !== (expected.has(trace) ? 1 : 0))
      .map(({ trace, count }) => `${count} audit entries for ${trace}`);
  }
}
