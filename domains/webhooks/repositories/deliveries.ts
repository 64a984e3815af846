import { type Db, type Sql, sortedPage, sql } from 'shelfline';
import type { DeliveryStatus, ListDeliveries, Page, ParsedInputOf } from 'shelfline/contracts';
import { DeliveryEntity, type DeliveryRow } from '../entities.ts';

/** The pending deliveries to one webhook about one record. They are sent one after another. */
type Line = Pick<DeliveryRow, 'webhookId' | 'recordId'>;

const pending = sql`status = 'pending'`;
const inLine = ({ webhookId, recordId }: Line) =>
  sql`webhook_id = ${webhookId} and record_id = ${recordId} and ${pending}`;
const sortColumns = { id: sql`id`, createdAt: sql`id` };

export class DeliveryRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** The values that put a delivery at the end of its line. */
  async placeIn(line: Line, now: string) {
    const [ahead] = await this.#db.all<{ last: number | null }>(
      sql`select max(position) as last from webhook_deliveries where ${inLine(line)}`,
    );
    const position = (ahead?.last ?? 0) + 1;
    const nextAttemptAt = position === 1 ? now : null;
    return { status: 'pending', position, nextAttemptAt, queuedAt: now, failures: 0, finishedAt: null } as const;
  }

  /** Makes the first in the line due, if it was waiting for another. */
  async advance(line: Line, now: string): Promise<void> {
    await this.#db.update(
      DeliveryEntity,
      { nextAttemptAt: now, updatedAt: now },
      sql`next_attempt_at is null and id = (select id from webhook_deliveries where ${inLine(line)} order by position limit 1)`,
    );
  }

  add(delivery: DeliveryRow): Promise<void> {
    return this.#db.insert(DeliveryEntity, [delivery]);
  }

  async change(id: string, values: Partial<DeliveryRow>): Promise<void> {
    await this.#db.update(DeliveryEntity, values, sql`id = ${id}`);
  }

  byIds(ids: readonly string[]): Promise<DeliveryRow[]> {
    return this.#db.select(DeliveryEntity, sql`where id in ${sql.list(ids)}`);
  }

  async dueIds(webhookId: string, now: string, limit: number): Promise<string[]> {
    const due = await this.#db.all<{ id: string }>(sql`select id from webhook_deliveries
      where webhook_id = ${webhookId} and next_attempt_at <= ${now} order by next_attempt_at, id limit ${limit}`);
    return due.map(({ id }) => id);
  }

  async cancelAllOf(webhookId: string, now: string): Promise<void> {
    await this.#end(sql`webhook_id = ${webhookId}`, 'cancelled', now);
  }

  /** Says why the due ones wait, and restarts the wait of those queued before `old`, so that none expires meanwhile. */
  async hold(webhookId: string, error: string, old: string, now: string): Promise<void> {
    const own = sql`webhook_id = ${webhookId} and ${pending}`;
    const unexplained = sql`next_attempt_at <= ${now} and coalesce(error, '') <> ${error}`;
    await this.#db.update(DeliveryEntity, { error, updatedAt: now }, sql`${own} and ${unexplained}`);
    await this.#db.update(DeliveryEntity, { queuedAt: now }, sql`${own} and queued_at < ${old}`);
  }

  async failQueuedBefore(time: string, now: string): Promise<void> {
    const old = sql`queued_at < ${time}`;
    const lines = await this.#db.all<Line>(
      sql`select distinct webhook_id as "webhookId", record_id as "recordId" from webhook_deliveries where ${pending} and ${old}`,
    );
    await this.#db.run(sql`update webhook_deliveries set error = 'It waited too long behind other deliveries'
      where ${pending} and ${old} and error is null`);
    await this.#end(old, 'failed', now);
    for (const line of lines) await this.advance(line, now);
  }

  /** Returns how many it removed. */
  removeFinishedBefore(time: string, limit: number): Promise<number> {
    return this.#db.run(sql`delete from webhook_deliveries
      where id in (select id from webhook_deliveries where finished_at < ${time} limit ${limit})`);
  }

  async list(input: ParsedInputOf<typeof ListDeliveries>): Promise<Page<DeliveryRow>> {
    const { webhook, status } = input;
    const where = sql`where ${sql.and(webhook !== undefined && sql`webhook_id = ${webhook}`, status && sql`status = ${status}`)}`;
    return {
      items: await this.#db.select(DeliveryEntity, sql`${where} ${sortedPage(input, sortColumns, ['-createdAt'])}`),
      total: await this.#db.count(DeliveryEntity, where),
    };
  }

  #end(which: Sql, status: DeliveryStatus, now: string): Promise<number> {
    return this.#db.update(
      DeliveryEntity,
      { status, nextAttemptAt: null, finishedAt: now, updatedAt: now },
      sql`${pending} and ${which}`,
    );
  }
}
