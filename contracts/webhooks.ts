import { z } from 'zod';
import {
  ById,
  ByIds,
  command,
  defineEnum,
  event,
  Id,
  Instant,
  line,
  listInput,
  pageOf,
  permission,
  query,
  RecordChange,
  recordFields,
  type ValueOf,
} from './core/index.ts';

const fields = {
  url: z
    .url({ protocol: /^https?$/, abort: true, error: 'Must be an http or https URL' })
    .max(2000)
    .refine((url) => !new URL(url).username && !new URL(url).password, 'Must not hold a user name or a password'),
  /** Names such as `products.created`, or beginnings with a star, such as `products.*` and `*`. */
  events: z.array(line(200)).min(1, 'Must name at least one event').max(100).meta({ widget: 'tags' }),
  active: z.boolean(),
  description: z.string().trim().max(500).nullable(),
};

export const Webhook = z.object({
  ...recordFields,
  ...fields,
  /** Why the server set `active` to false. Activating the webhook clears it. */
  disabledReason: z.string().nullable(),
  /** Nothing is sent before this time, because the endpoint asked for a pause or the secret cannot be decrypted. */
  pausedUntil: Instant.nullable(),
  /** Only in the answer to its creation or rotation. */
  secret: z.string().optional(),
});
export type Webhook = z.output<typeof Webhook>;

const readWebhooks = permission('webhooks.read', 'admin');
const updateWebhooks = permission('webhooks.update', 'admin');
const deleteWebhooks = permission('webhooks.delete', 'admin');

export const ListWebhooks = query('webhooks.list', {
  permission: readWebhooks,
  input: listInput({ id: z.array(Id).max(100), active: z.boolean(), deleted: z.boolean() }, [
    'url',
    'createdAt',
    'updatedAt',
  ]),
  output: pageOf(Webhook),
});

export const GetWebhooksByIds = query('webhooks.getByIds', {
  permission: readWebhooks,
  input: ByIds,
  output: z.array(Webhook),
});

/** The names of the events that a webhook can ask for. */
export const GetWebhookEvents = query('webhooks.getEvents', {
  permission: readWebhooks,
  input: z.strictObject({}),
  output: z.array(z.string()).readonly(),
});

export const CreateWebhook = command('webhooks.create', {
  permission: permission('webhooks.create', 'admin'),
  input: z.strictObject({
    ...fields,
    active: fields.active.default(true),
    description: fields.description.default(null),
  }),
  output: Webhook.required({ secret: true }),
});

/** Deactivating a webhook cancels its pending deliveries, as deleting it does. */
export const UpdateWebhook = command('webhooks.update', {
  permission: updateWebhooks,
  input: z.strictObject(fields).partial().extend({ id: Id }),
  output: Webhook,
});

/** For a day, requests are signed with the former secret as well. */
export const RotateWebhookSecret = command('webhooks.rotateSecret', {
  permission: updateWebhooks,
  input: ById,
  output: Webhook.required({ secret: true }),
});

export const DeleteWebhook = command('webhooks.delete', { permission: deleteWebhooks, input: ById, output: Webhook });
export const RestoreWebhook = command('webhooks.restore', { permission: deleteWebhooks, input: ById, output: Webhook });

export const DeliveryStatus = defineEnum('deliveryStatus', {
  pending: { value: 'pending', label: { en: 'Pending', ru: 'Ожидает' }, color: 'yellow' },
  succeeded: { value: 'succeeded', label: { en: 'Succeeded', ru: 'Доставлено' }, color: 'green' },
  failed: { value: 'failed', label: { en: 'Failed', ru: 'Не доставлено' }, color: 'red' },
  cancelled: { value: 'cancelled', label: { en: 'Cancelled', ru: 'Отменено' }, color: 'gray' },
});
export type DeliveryStatus = ValueOf<typeof DeliveryStatus>;

/** One event on its way to one webhook. Its id is the `webhook-id` header of every attempt. */
export const WebhookDelivery = z.object({
  ...recordFields,
  webhookId: Id,
  event: z.string(),
  recordId: z.string(),
  status: DeliveryStatus.schema,
  attempts: z.int(),
  responseStatus: z.int().nullable(),
  /** The beginning of the last response's body. */
  responseExcerpt: z.string().nullable(),
  error: z.string().nullable(),
  lastAttemptAt: Instant.nullable(),
  /** Null once it is finished, and while it waits behind an earlier delivery about the same record. */
  nextAttemptAt: Instant.nullable(),
  finishedAt: Instant.nullable(),
});
export type WebhookDelivery = z.output<typeof WebhookDelivery>;

/** The newest come first. */
export const ListDeliveries = query('webhooks.listDeliveries', {
  permission: readWebhooks,
  input: listInput({ webhook: Id, status: DeliveryStatus.schema }, ['createdAt']),
  output: pageOf(WebhookDelivery),
});

export const GetDeliveriesByIds = query('webhooks.getDeliveriesByIds', {
  permission: readWebhooks,
  input: ByIds,
  output: z.array(WebhookDelivery),
});

/** Queues a finished delivery again. One that waits for a retry is tried at once. */
export const ReplayDelivery = command('webhooks.replayDelivery', {
  permission: updateWebhooks,
  input: ById,
  output: WebhookDelivery,
});

export const WebhookCreated = event('webhooks.created', RecordChange);
/** A new secret shows as a change of `secretRotatedAt`. */
export const WebhookUpdated = event('webhooks.updated', RecordChange);
export const WebhookDeleted = event('webhooks.deleted', RecordChange);
export const WebhookRestored = event('webhooks.restored', RecordChange);
export const DeliveryReplayed = event('webhooks.deliveryReplayed', RecordChange);
