import { randomUUID } from 'node:crypto';
import type { WriteContextOf } from 'shelfline';
import { event, Id } from 'shelfline/contracts';
import { z } from 'zod';
import type { WebhookRow } from '../entities.ts';
import type { scope } from '../scope.ts';

// Deliveries wait in their own table. The kernel's outbox holds one turn for each webhook that has some due, so a
// webhook takes one of a subscriber's eight places however long its backlog is, and a crash leaves its turn queued.

const Turn = z.object({ id: Id, turn: Id });

export const TurnDue = event('webhooks.turnDue', Turn);
/** Slow endpoints have a subscriber of their own, so that any number of them leave the others their places. */
export const SlowTurnDue = event('webhooks.slowTurnDue', Turn);

/** It replaces the webhook's last turn, which then sends nothing more. */
export async function queueTurn(
  { id, slow }: Pick<WebhookRow, 'id' | 'slow'>,
  { webhooks, publish, now }: WriteContextOf<typeof scope>,
): Promise<void> {
  const turn = randomUUID();
  await webhooks.change(id, { turn, turnQueuedAt: now(), slow });
  publish(slow ? SlowTurnDue : TurnDue, { id, turn });
}
