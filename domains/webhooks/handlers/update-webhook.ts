import { hasChanges, revise } from 'shelfline';
import { UpdateWebhook, WebhookUpdated } from 'shelfline/contracts';
import { checkFields } from '../check-fields.ts';
import { handle } from '../scope.ts';
import { changeOf, toWebhook } from '../webhook.ts';

export const updateWebhook = handle(
  UpdateWebhook,
  async ({ id, ...fields }, { webhooks, deliveries, publish, now }) => {
    const webhook = await webhooks.get(id);
    const changes = revise(webhook, { ...fields, disabledReason: fields.active ? null : undefined }, now());
    if (changes.url || changes.active) webhook.pausedUntil = null;
    if (!webhook.active) await deliveries.cancelAllOf(id, now());
    if (hasChanges(changes)) publish(WebhookUpdated, changeOf(webhook, changes));
    return toWebhook(webhook);
  },
  { check: checkFields },
);
