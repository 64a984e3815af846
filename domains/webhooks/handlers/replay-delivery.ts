import { touch } from 'shelfline';
import { type Changes, conflict, DeliveryReplayed, notFound, ReplayDelivery } from 'shelfline/contracts';
import { toDelivery } from '../delivery.ts';
import { handle } from '../scope.ts';
import { queueTurn } from '../sending/turns.ts';

export const replayDelivery = handle(ReplayDelivery, async ({ id }, context) => {
  const { webhooks, deliveries, publish, now } = context;
  const [delivery] = await deliveries.byIds([id]);
  if (!delivery) throw notFound(`There is no delivery ${id}`);
  const [webhook] = await webhooks.byIds([delivery.webhookId]);
  if (!webhook) throw conflict('Its webhook is deleted. Restore that first.');
  if (!webhook.active) throw conflict('Its webhook is not active. Activate that first.');
  const { status, event } = delivery;
  if (status === 'pending' && !delivery.nextAttemptAt)
    throw conflict('It waits behind an earlier delivery about the same record. Replay that one.');

  const place = status === 'pending' ? { nextAttemptAt: now() } : await deliveries.placeIn(delivery, now());
  touch(delivery, now());
  await deliveries.change(id, { ...place, updatedAt: delivery.updatedAt });
  if (webhook.pausedUntil) await webhooks.change(webhook.id, { pausedUntil: null });
  if (!webhook.turn) await queueTurn(webhook, context);
  const changes: Changes = status === 'pending' ? {} : { status: { from: status, to: 'pending' } };
  publish(DeliveryReplayed, { id, type: 'deliveries', label: event, changes });
  return toDelivery({ ...delivery, ...place });
});
