import type { RecordChange } from 'shelfline/contracts';
import type { Occurrence } from './call.ts';
import { insertChunks, membersOf, sql, valueRows } from './database/sql.ts';
import type { Store } from './database/store.ts';
import type { Delivery } from './domain.ts';
import type { Registry } from './registry.ts';
import { currentRehearsal, type PackedEvent } from './rehearsal.ts';

export interface QueuedDelivery extends Delivery {
  readonly seq: number;
}

interface Stored {
  readonly seq: number;
  readonly attempts: number;
  readonly occurrence: string;
}

export interface FailedDelivery {
  readonly seq: number;
  readonly subscriber: string;
  readonly event: string;
  readonly recordId: string;
  readonly at: string;
  readonly attempts: number;
  /** Null when it is parked. */
  readonly retryAt: string | null;
  readonly error: string;
}

/** How long the deliveries of an instance that has died wait for another. */
export const claimMs = 15_000;

const claimEnd = (now: Date) => new Date(now.getTime() + claimMs).toISOString();

/** Events that are ready to be inserted. */
interface Batch {
  readonly events: readonly PackedEvent[];
  /** For each subscriber, a JSON object that gives the record's id by the event's index. */
  readonly deliveries: readonly (readonly [subscriber: string, json: string])[];
}

function packed(occurrence: Occurrence): PackedEvent {
  const { id, type, changes }: Partial<RecordChange> & { id: string } = occurrence.payload;
  return [occurrence.name, id, changes ? type : undefined, JSON.stringify(occurrence)];
}

/** Stored events, and a delivery for each of their subscribers. Both rows go once they are no longer needed. */
export class Outbox {
  readonly #db: Store;
  readonly #audiences: Registry['audiences'];

  constructor(db: Store, audiences: Registry['audiences']) {
    this.#db = db;
    this.#audiences = audiences;
  }

  /** Call it in the transaction of the change. Writers take turns, so the numbers follow the order of commits. */
  async store(occurrences: readonly Occurrence[]): Promise<void> {
    const rehearsal = currentRehearsal();
    if (!rehearsal)
      return this.#insert(this.#batchOf(occurrences.filter(({ name }) => this.#isHeard(name)).map(packed)));
    const events = occurrences.map(packed);
    for (const event of events) rehearsal.events.push(event);
    rehearsal.defer(this.#insert, this.#batchOf(events.filter(([name]) => this.#isHeard(name))));
  }

  #isHeard(name: string): boolean {
    return Boolean(this.#audiences.get(name)?.length);
  }

  #batchOf(events: readonly PackedEvent[]): Batch {
    const members = new Map<string, string[]>();
    for (const [index, [name, recordId]] of events.entries()) {
      const member = `"${index}":${JSON.stringify(recordId)}`;
      for (const subscriber of this.#audiences.get(name) ?? []) {
        const own = members.get(subscriber.name);
        if (own) own.push(member);
        else members.set(subscriber.name, [member]);
      }
    }
    return { events, deliveries: [...members].map(([subscriber, own]) => [subscriber, `{${own}}`]) };
  }

  readonly #insert = async ({ events, deliveries }: Batch): Promise<void> => {
    if (events.length === 0) return;
    const [last] = await this.#db.all<{ value: string }>(sql`
      update kernel_values set value = cast(cast(value as bigint) + cast(${events.length} as bigint) as text)
      where name = 'lastEvent' returning value`);
    const first = Number(last?.value) - events.length + 1;

    let seq = first;
    for (const chunk of insertChunks(events)) {
      const values = [];
      for (const [, , , json] of chunk) values.push(seq++, json);
      await this.#db.run(sql`insert into kernel_events values ${valueRows(2, values)}`);
    }
    const rows = deliveries.map(
      ([subscriber, json]) =>
        sql`select cast(${first} as bigint) + cast(key as bigint), cast(${subscriber} as text), value from ${membersOf(json)}`,
    );
    await this.#db.run(
      sql`insert into kernel_deliveries (seq, subscriber, record_id) ${sql.join(rows, ' union all ')}`,
    );
  };

  /**
   * The oldest deliveries that are due, apart from those `running` here. One waits as long as an earlier one about the
   * same record does. On PostgreSQL they are claimed, so that other instances pass them by.
   */
  async take(subscriber: string, now: Date, limit: number, running: readonly number[] = []): Promise<QueuedDelivery[]> {
    const time = now.toISOString();
    const due = sql`select seq from kernel_deliveries d where ${sql.and(
      sql`subscriber = ${subscriber} and not parked`,
      sql`due_at is null or due_at <= ${time}`,
      sql`claimed_until is null or claimed_until <= ${time}`,
      running.length > 0 && sql`seq not in ${sql.list(running)}`,
      sql`not exists (select 1 from kernel_deliveries earlier
        where earlier.subscriber = d.subscriber and earlier.record_id = d.record_id and earlier.seq < d.seq)`,
    )} order by seq limit ${limit}`;
    const columns = sql`seq, attempts, (select occurrence from kernel_events e where e.seq = kernel_deliveries.seq) as occurrence`;

    const rows =
      (await this.#db.claim<Stored>(sql`with due as materialized (${due} for update skip locked)
        update kernel_deliveries set claimed_until = ${claimEnd(now)}
        where subscriber = ${subscriber} and seq in (select seq from due) returning ${columns}`)) ??
      (await this.#db.all<Stored>(
        sql`select ${columns} from kernel_deliveries where subscriber = ${subscriber} and seq in (${due})`,
      ));
    return rows
      .sort((a, b) => a.seq - b.seq)
      .map(({ seq, attempts, occurrence }) => ({ ...JSON.parse(occurrence), seq, attempt: attempts + 1 }));
  }

  /** The events about these records that the subscribers have yet to handle, oldest first. */
  async pending(subscribers: readonly string[], recordIds: readonly string[]): Promise<Occurrence[]> {
    const rows = await this.#db.all<{ occurrence: string }>(sql`
      select occurrence from kernel_events where seq in (select seq from kernel_deliveries
        where subscriber in ${sql.list(subscribers)} and record_id in ${sql.list(recordIds)}) order by seq`);
    return rows.map(({ occurrence }) => JSON.parse(occurrence));
  }

  /** Renews the claim on deliveries from `now` on, or gives it up. */
  async hold(subscriber: string, seqs: readonly number[], now: Date | null): Promise<void> {
    if (seqs.length === 0) return;
    await this.#db.claim(sql`update kernel_deliveries set claimed_until = ${now && claimEnd(now)}
      where subscriber = ${subscriber} and seq in (select seq from kernel_deliveries
        where subscriber = ${subscriber} and seq in ${sql.list(seqs)} and claimed_until is not null for update skip locked)`);
  }

  /** Marks deliveries as done. Returns false if another process had finished any of them already. */
  async finish(subscriber: string, deliveries: readonly { readonly seq: number }[]): Promise<boolean> {
    const seqs = sql.list(deliveries.map(({ seq }) => seq));
    const finished = await this.#db.run(
      sql`delete from kernel_deliveries where subscriber = ${subscriber} and seq in ${seqs}`,
    );
    await this.#db.run(sql`delete from kernel_events where seq in ${seqs}
      and not exists (select 1 from kernel_deliveries d where d.seq = kernel_events.seq)`);
    return finished === deliveries.length;
  }

  /** Records a failed try. Without a time for the next one, the delivery is parked. */
  async fail(
    subscriber: string,
    { seq, attempt }: QueuedDelivery,
    error: string,
    retryAt: string | null,
  ): Promise<void> {
    await this.#db.run(sql`update kernel_deliveries
      set attempts = ${attempt}, error = ${error}, due_at = ${retryAt}, parked = ${retryAt === null}, claimed_until = null
      where subscriber = ${subscriber} and seq = ${seq}`);
  }

  /** The deliveries whose last try failed, oldest first. */
  async failed(): Promise<FailedDelivery[]> {
    const rows = await this.#db.all<Omit<FailedDelivery, 'event' | 'at'> & Stored>(sql`
      select d.seq, subscriber, record_id as "recordId", attempts, due_at as "retryAt", error, occurrence
      from kernel_deliveries d join kernel_events e on e.seq = d.seq where attempts > 0 order by d.seq, subscriber`);
    return rows.map(({ occurrence, ...delivery }) => {
      const { name, at }: Occurrence = JSON.parse(occurrence);
      return { ...delivery, event: name, at };
    });
  }

  /** Makes a delivery due now, with all its tries again. */
  async retry({ subscriber, seq }: FailedDelivery): Promise<void> {
    await this.#db.run(sql`update kernel_deliveries set attempts = 0, parked = false, due_at = null, error = null
      where subscriber = ${subscriber} and seq = ${seq}`);
  }

  /** Only subscribers that have deliveries are listed. */
  backlog(): Promise<{ subscriber: string; waiting: number; parked: number }[]> {
    return this.#db.all(sql`
      select subscriber, count(case when not parked then 1 end) as waiting, count(case when parked then 1 end) as parked
      from kernel_deliveries group by subscriber order by subscriber`);
  }
}
