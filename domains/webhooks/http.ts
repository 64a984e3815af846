import { defineResource, defineRoute } from 'shelfline';
import {
  badgeOf,
  CreateWebhook,
  DeleteWebhook,
  DeliveryStatus,
  GetDeliveriesByIds,
  GetWebhookEvents,
  GetWebhooksByIds,
  ListDeliveries,
  ListWebhooks,
  ReplayDelivery,
  RestoreWebhook,
  RotateWebhookSecret,
  UpdateWebhook,
  Webhook,
  WebhookDelivery,
} from 'shelfline/contracts';
import { z } from 'zod';

export const resources = [
  defineResource<Webhook>({
    type: 'webhooks',
    shape: Webhook,
    list: ListWebhooks,
    byIds: GetWebhooksByIds,
    create: CreateWebhook,
    update: UpdateWebhook,
    delete: DeleteWebhook,
    restore: RestoreWebhook,
    translate: (webhook, translate) => ({
      ...webhook,
      disabledReason: webhook.disabledReason && translate(webhook.disabledReason),
    }),
  }),
  defineResource<WebhookDelivery>({
    type: 'deliveries',
    shape: WebhookDelivery,
    list: ListDeliveries,
    byIds: GetDeliveriesByIds,
    relationships: { webhook: { type: 'webhooks', key: 'webhookId' } },
    translate: (delivery, translate) => ({ ...delivery, error: delivery.error && translate(delivery.error) }),
    meta: ({ status }, locale) => ({ status: DeliveryStatus.badge(status, locale) }),
    metaShape: z.object({ status: badgeOf(DeliveryStatus) }),
  }),
];

export const routes = [
  defineRoute({
    name: 'webhook-events',
    method: 'GET',
    path: '/webhook-events',
    message: GetWebhookEvents,
    doc: { summary: 'List the events that a webhook can ask for, as meta.events', status: 200 },
    reply: (events) => ({ document: { meta: { events } } }),
  }),
  defineRoute({
    name: 'webhooks:rotate-secret',
    method: 'POST',
    path: '/webhooks/:id/rotate-secret',
    message: RotateWebhookSecret,
    doc: { summary: 'Give a webhook a new secret, and show it once', status: 200, type: 'webhooks' },
    input: ({ params }) => ({ id: params.id }),
    reply: (webhook, { render }) => render('webhooks', webhook),
  }),
  defineRoute({
    name: 'deliveries:replay',
    method: 'POST',
    path: '/deliveries/:id/replay',
    message: ReplayDelivery,
    doc: { summary: 'Send a delivery again', status: 200, type: 'deliveries' },
    input: ({ params }) => ({ id: params.id }),
    reply: (delivery, { render }) => render('deliveries', delivery),
  }),
];
