import { revise, touch, type WriteContextOf } from 'shelfline';
import { WebhookUpdated } from 'shelfline/contracts';
import type { DeliveryRow } from '../entities.ts';
import type { scope } from '../scope.ts';
import { hour, secondsAfter } from '../time.ts';
import { changeOf } from '../webhook.ts';
import { isGone, isOverloaded, secondsAsked } from './back-off.ts';
import type { Outcome } from './courier.ts';

type Context = WriteContextOf<typeof scope>;

/** The waits between attempts, about three days in all. */
const retrySeconds = [5, 30, 300, 1800, 2 * hour, 5 * hour, 10 * hour, 24 * hour, 24 * hour];
/** Without `Retry-After` a pause is short, so that one delivery that always fails cannot hold up the others. */
const maxOwnPauseSeconds = 60;

export interface Attempt extends Outcome {
  readonly id: string;
  readonly url: string;
  readonly at: string;
}

function sequelOf({ nextAttemptAt, failures }: DeliveryRow, attempt: Attempt, now: string): Partial<DeliveryRow> {
  const finished = { nextAttemptAt: null, finishedAt: now };
  if (attempt.error === null) return { ...finished, status: 'succeeded' };
  // It was cancelled while its request was on the way.
  if (nextAttemptAt === null) return {};
  const wait = retrySeconds[failures];
  if (wait === undefined) return { ...finished, status: 'failed' };
  const asked = secondsAsked(attempt.retryAfter, now) ?? 0;
  return { failures: failures + 1, nextAttemptAt: secondsAfter(now, Math.max(wait, asked)) };
}

/** Disables or pauses the webhook, as Standard Webhooks asks. */
async function heedEndpoint(attempt: Attempt, { webhookId, failures }: DeliveryRow, context: Context): Promise<void> {
  const { webhooks, deliveries, publish, log, now } = context;
  const webhook = await webhooks.getEvenIfDeleted(webhookId);
  if (webhook.url !== attempt.url || !webhook.active || webhook.deletedAt) return;
  if (isGone(attempt)) {
    const disabledReason = 'The endpoint answered 410 Gone, which asks for no more webhooks.';
    await deliveries.cancelAllOf(webhookId, now());
    publish(WebhookUpdated, changeOf(webhook, revise(webhook, { active: false, disabledReason }, now())));
    log.warn({ webhookId, reason: disabledReason }, 'a webhook was disabled');
    return;
  }
  const ownPause = Math.min(retrySeconds[failures] ?? maxOwnPauseSeconds, maxOwnPauseSeconds);
  const until = secondsAfter(now(), secondsAsked(attempt.retryAfter, now()) ?? ownPause);
  if (until > (webhook.pausedUntil ?? '')) webhook.pausedUntil = until;
}

export async function recordAttempt(attempt: Attempt, context: Context): Promise<void> {
  const { deliveries } = context;
  const { id, at, responseStatus, responseExcerpt, error } = attempt;
  const now = context.now();
  const [delivery] = await deliveries.byIds([id]);
  if (!delivery) return;
  touch(delivery, now);
  const { attempts, updatedAt } = delivery;
  const sequel = sequelOf(delivery, attempt, now);
  const result = { responseStatus, responseExcerpt, error, attempts: attempts + 1, lastAttemptAt: at, updatedAt };
  await deliveries.change(id, { ...result, ...sequel });
  if (sequel.finishedAt) await deliveries.advance(delivery, now);
  if (isGone(attempt) || isOverloaded(attempt)) await heedEndpoint(attempt, delivery, context);
}
