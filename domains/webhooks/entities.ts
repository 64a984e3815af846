import { defineEntity, enumCheck, enumColumn, jsonColumn, p, type RowOf, recordColumns } from 'shelfline';
import { DeliveryStatus } from 'shelfline/contracts';

export const WebhookEntity = defineEntity({
  name: 'Webhook',
  tableName: 'webhooks',
  properties: {
    ...recordColumns,
    url: p.text(),
    events: jsonColumn<string[]>(),
    active: p.boolean(),
    description: p.text().nullable(),
    disabledReason: p.text().nullable(),
    pausedUntil: p.text().nullable(),
    /** Signing needs the secret itself, so it cannot be hashed. Both secrets are as `Keyring` stores them. */
    secret: p.text(),
    formerSecret: p.text().nullable(),
    secretRotatedAt: p.text().nullable(),
    /** The turn at sending that is queued or running, if one is. */
    turn: p.text().nullable(),
    turnQueuedAt: p.text().nullable(),
    /** Whether its endpoint kept the last turn waiting. */
    slow: p.boolean(),
  },
});
export type WebhookRow = RowOf<typeof WebhookEntity>;

export const DeliveryEntity = defineEntity({
  name: 'WebhookDelivery',
  tableName: 'webhook_deliveries',
  properties: {
    id: p.text().primary(),
    createdAt: p.text(),
    updatedAt: p.text(),
    webhookId: p.text(),
    event: p.text(),
    recordId: p.text(),
    status: enumColumn(DeliveryStatus),
    /** Its place in the line of pending deliveries to one webhook about one record. Only the first has `nextAttemptAt`. */
    position: p.integer(),
    queuedAt: p.text(),
    attempts: p.integer(),
    /** The failed attempts since it was last queued. */
    failures: p.integer(),
    responseStatus: p.integer().nullable(),
    responseExcerpt: p.text().nullable(),
    error: p.text().nullable(),
    lastAttemptAt: p.text().nullable(),
    nextAttemptAt: p.text().nullable(),
    finishedAt: p.text().nullable(),
    body: p.text(),
  },
  checks: [enumCheck('webhook_deliveries', 'status', DeliveryStatus)],
  indexes: [
    { name: 'webhook_deliveries_webhook', properties: ['webhookId', 'id'] },
    { name: 'webhook_deliveries_status', properties: ['status', 'id'] },
    { name: 'webhook_deliveries_line', properties: ['webhookId', 'recordId', 'status', 'position'] },
    { name: 'webhook_deliveries_due', properties: ['webhookId', 'nextAttemptAt', 'id'] },
    { name: 'webhook_deliveries_finished', properties: ['finishedAt'] },
  ],
});
export type DeliveryRow = RowOf<typeof DeliveryEntity>;

export const entities = [WebhookEntity, DeliveryEntity];
