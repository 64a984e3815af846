import { creation, newRecord } from 'shelfline';
import { CreateWebhook, WebhookCreated } from 'shelfline/contracts';
import { checkFields } from '../check-fields.ts';
import { handle } from '../scope.ts';
import { newSecret } from '../sending/signing.ts';
import { changeOf, toWebhook } from '../webhook.ts';

const unused = { formerSecret: null, secretRotatedAt: null, turn: null, turnQueuedAt: null, slow: false };
const running = { disabledReason: null, pausedUntil: null };

export const createWebhook = handle(
  CreateWebhook,
  async (fields, { webhooks, keyring, publish, now }) => {
    const secret = newSecret();
    const webhook = { ...newRecord(now()), ...fields, ...unused, ...running, secret: keyring.encrypt(secret) };
    await webhooks.add(webhook);
    publish(WebhookCreated, changeOf(webhook, creation(fields)));
    return { ...toWebhook(webhook), secret };
  },
  { check: checkFields },
);
