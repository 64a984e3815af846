import type { Changes, RecordChange, Webhook } from 'shelfline/contracts';
import type { WebhookRow } from './entities.ts';

export function toWebhook(webhook: WebhookRow): Webhook {
  const { id, url, events, active, description, disabledReason, pausedUntil, createdAt, updatedAt } = webhook;
  return { id, url, events, active, description, disabledReason, pausedUntil, createdAt, updatedAt };
}

export const isPaused = ({ pausedUntil }: WebhookRow, now: string): boolean => !!pausedUntil && pausedUntil > now;

export function changeOf({ id, url, description }: WebhookRow, changes: Changes): RecordChange {
  return { id, type: 'webhooks', label: description || new URL(url).host, changes };
}
