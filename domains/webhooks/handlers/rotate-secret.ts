import { touch } from 'shelfline';
import { RotateWebhookSecret, WebhookUpdated } from 'shelfline/contracts';
import { handle } from '../scope.ts';
import { newSecret } from '../sending/signing.ts';
import { changeOf, toWebhook } from '../webhook.ts';

export const rotateSecret = handle(RotateWebhookSecret, async ({ id }, { webhooks, keyring, publish, now }) => {
  const webhook = await webhooks.get(id);
  const rotated = { from: webhook.secretRotatedAt ?? null, to: now() };
  const secret = newSecret();
  Object.assign(webhook, {
    formerSecret: webhook.secret,
    secret: keyring.encrypt(secret),
    secretRotatedAt: rotated.to,
  });
  touch(webhook, now());
  publish(WebhookUpdated, changeOf(webhook, { secretRotatedAt: rotated }));
  return { ...toWebhook(webhook), secret };
});
