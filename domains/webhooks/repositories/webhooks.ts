import { type Db, sortedPage, sql } from 'shelfline';
import { type ListWebhooks, notFound, type Page, type ParsedInputOf } from 'shelfline/contracts';
import { WebhookEntity, type WebhookRow } from '../entities.ts';

const live = sql`deleted_at is null`;
const sortColumns = { id: sql`id`, url: sql`url`, createdAt: sql`created_at`, updatedAt: sql`updated_at` };

export class WebhookRepository {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** A live webhook. Changes to it are saved when the handler ends. */
  async get(id: string): Promise<WebhookRow> {
    const webhook = await this.getEvenIfDeleted(id);
    if (webhook.deletedAt) throw notFound(`The webhook ${id} is deleted`);
    return webhook;
  }

  async getEvenIfDeleted(id: string): Promise<WebhookRow> {
    const webhook = await this.#db.find(WebhookEntity, { id });
    if (!webhook) throw notFound(`There is no webhook ${id}`);
    return webhook;
  }

  add(webhook: WebhookRow): Promise<void> {
    return this.#db.insert(WebhookEntity, [webhook]);
  }

  async change(id: string, values: Partial<WebhookRow>): Promise<void> {
    await this.#db.update(WebhookEntity, values, sql`id = ${id}`);
  }

  byIds(ids: readonly string[]): Promise<WebhookRow[]> {
    return this.#db.select(WebhookEntity, sql`where id in ${sql.list(ids)} and ${live}`);
  }

  /** Deleted ones too. */
  all(): Promise<WebhookRow[]> {
    return this.#db.select(WebhookEntity, sql``);
  }

  active(): Promise<WebhookRow[]> {
    return this.#db.select(WebhookEntity, sql`where active and ${live}`);
  }

  /** Those that have a delivery due, no pause, and no turn queued since the given time. */
  overdue(now: string, since: string): Promise<WebhookRow[]> {
    return this.#db.select(
      WebhookEntity,
      sql`where (turn is null or turn_queued_at < ${since}) and (paused_until is null or paused_until <= ${now})
        and exists (select 1 from webhook_deliveries d where d.webhook_id = webhooks.id and d.next_attempt_at <= ${now})`,
    );
  }

  async list(input: ParsedInputOf<typeof ListWebhooks>): Promise<Page<WebhookRow>> {
    const { id, active, deleted } = input;
    const where = sql`where ${sql.and(
      deleted ? sql`deleted_at is not null` : live,
      id && sql`id in ${sql.list(id)}`,
      active !== undefined && sql`active = ${active}`,
    )}`;
    return {
      items: await this.#db.select(WebhookEntity, sql`${where} ${sortedPage(input, sortColumns, ['createdAt'])}`),
      total: await this.#db.count(WebhookEntity, where),
    };
  }
}
