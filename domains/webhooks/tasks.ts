import type { WebhookRow } from './entities.ts';
import { cannotDecrypt, type Keyring } from './keyring.ts';
import { task } from './scope.ts';

function outdated(webhooks: readonly WebhookRow[], keyring: Keyring) {
  return webhooks.flatMap((webhook) => {
    const secret = keyring.reencrypt(webhook.secret);
    const formerSecret = webhook.formerSecret && keyring.reencrypt(webhook.formerSecret);
    return secret === webhook.secret && formerSecret === webhook.formerSecret
      ? []
      : { id: webhook.id, secret, formerSecret };
  });
}

/** Brings every secret under the current key, those of deleted webhooks too. */
export const onOpen = task(async ({ webhooks, keyring, transaction }) => {
  if (keyring.isEmpty || outdated(await webhooks.all(), keyring).length === 0) return;
  await transaction(async () => {
    for (const { id, ...secrets } of outdated(await webhooks.all(), keyring)) await webhooks.change(id, secrets);
  });
});

/** The server starts all the same: the shop stays open, and the deliveries wait. */
export const onServe = task(async ({ webhooks, keyring, log }) => {
  const ids = (await webhooks.active()).filter(({ secret }) => !keyring.decrypt(secret)).map(({ id }) => id);
  if (ids.length > 0) log.error({ webhookIds: ids }, cannotDecrypt);
});
