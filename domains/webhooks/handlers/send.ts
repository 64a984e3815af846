import { cannotDecrypt } from '../keyring.ts';
import { subscribeExternal } from '../scope.ts';
import { isGone, isOverloaded } from '../sending/back-off.ts';
import { type Attempt, recordAttempt } from '../sending/record-attempt.ts';
import { secretsOf, signedHeaders } from '../sending/signing.ts';
import { queueTurn, SlowTurnDue, TurnDue } from '../sending/turns.ts';
import { day, secondsAfter } from '../time.ts';
import { isPaused } from '../webhook.ts';

const requestsAtOnce = 4;
const deliveriesPerTurn = 100;
/** A turn starts no request after this long, and so gives its place to the next webhook. */
const turnMs = 1000;
/** How soon a secret that could not be decrypted is tried again, perhaps by another instance. */
const keyRetrySeconds = 60;

const sender = (name: string, event: typeof TurnDue | typeof SlowTurnDue) =>
  subscribeExternal(name, [event], async ({ id, turn }, context) => {
    const { webhooks, deliveries, courier, keyring, transaction, signal, log, now } = context;
    const due = await deliveries.dueIds(id, now(), deliveriesPerTurn);
    const attempts: Attempt[] = [];
    let deadline = Number.POSITIVE_INFINITY;
    let lacksKey = false;

    async function sendInTurn(): Promise<void> {
      while (due.length > 0 && performance.now() < deadline) {
        // Both are read for each request, so that a change to the webhook counts at once.
        const [delivery] = await deliveries.byIds(due.splice(0, 1));
        const [webhook] = await webhooks.byIds([id]);
        if (!webhook?.active || webhook.turn !== turn || !delivery?.nextAttemptAt || signal.aborted) return;
        deadline = Math.min(deadline, performance.now() + turnMs);
        const at = now();
        if (isPaused(webhook, at)) return;
        const secrets = secretsOf(webhook, keyring, at);
        lacksKey = secrets.length === 0;
        if (lacksKey) return;
        const { url } = webhook;
        const outcome = await courier.post(url, signedHeaders(secrets, delivery, at), delivery.body, signal);
        if (outcome.responseStatus !== null || !signal.aborted) attempts.push({ ...outcome, id: delivery.id, url, at });
        if (isGone(outcome) || isOverloaded(outcome)) due.length = 0;
      }
    }
    const senders = await Promise.allSettled(Array.from({ length: requestsAtOnce }, sendInTurn));

    async function endTurn(): Promise<void> {
      for (const attempt of attempts) await recordAttempt(attempt, context);
      if (lacksKey) {
        log.error({ webhookId: id }, cannotDecrypt);
        await deliveries.hold(id, cannotDecrypt, secondsAfter(now(), -day), now());
        await webhooks.change(id, { pausedUntil: secondsAfter(now(), keyRetrySeconds) });
      }
      const webhook = await webhooks.getEvenIfDeleted(id);
      if (webhook.turn !== turn || senders.some(({ status }) => status === 'rejected')) return;
      const slow = attempts.length > 0 ? attempts.some((attempt) => attempt.slow) : webhook.slow;
      const pausedUntil = isPaused(webhook, now()) ? webhook.pausedUntil : null;
      if (webhook.pausedUntil !== pausedUntil) await webhooks.change(id, { pausedUntil });
      if (!pausedUntil && (await deliveries.dueIds(id, now(), 1)).length > 0) await queueTurn({ id, slow }, context);
      else await webhooks.change(id, { turn: null, turnQueuedAt: null, slow });
    }
    // Giving up on a busy store would send the whole turn again.
    await transaction(endTurn, { patient: true });
    for (const result of senders) if (result.status === 'rejected') throw result.reason;
  });

export const send = sender('send', TurnDue);
export const sendToSlow = sender('sendToSlow', SlowTurnDue);
