import { newRecord } from 'shelfline';
import { isOffered, matches } from '../patterns.ts';
import { subscribe } from '../scope.ts';
import { queueTurn } from '../sending/turns.ts';
import { isPaused } from '../webhook.ts';

const untried = { attempts: 0, responseStatus: null, responseExcerpt: null, error: null, lastAttemptAt: null };

export const fanOut = subscribe('fanOut', 'all', async (data, context, { name: event, at, actor }) => {
  const { webhooks, deliveries, now } = context;
  if (!isOffered(event)) return;
  const listening = (await webhooks.active()).filter(({ events }) => events.some((pattern) => matches(pattern, event)));
  if (listening.length === 0) return;

  const body = JSON.stringify({
    type: event,
    timestamp: at,
    actor: { kind: actor.kind, id: actor.id, name: actor.name },
    data,
  });
  for (const webhook of listening) {
    const line = { webhookId: webhook.id, recordId: data.id };
    const place = await deliveries.placeIn(line, now());
    await deliveries.add({ ...newRecord(now()), ...line, ...place, ...untried, event, body });
    if (place.nextAttemptAt && !webhook.turn && !isPaused(webhook, now())) await queueTurn(webhook, context);
  }
});
