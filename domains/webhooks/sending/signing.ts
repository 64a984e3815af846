import { createHmac, randomBytes } from 'node:crypto';
import type { DeliveryRow, WebhookRow } from '../entities.ts';
import type { Keyring } from '../keyring.ts';
import { day, secondsAfter } from '../time.ts';

const prefix = 'whsec_';

export const newSecret = (): string => prefix + randomBytes(32).toString('base64');

/** The secrets to sign with. There are none if the current one cannot be decrypted. */
export function secretsOf(
  { secret, formerSecret, secretRotatedAt }: WebhookRow,
  keyring: Keyring,
  now: string,
): string[] {
  const current = keyring.decrypt(secret);
  if (!current) return [];
  const former =
    formerSecret && secretRotatedAt && now < secondsAfter(secretRotatedAt, day) && keyring.decrypt(formerSecret);
  return former ? [current, former] : [current];
}

/** The headers of the Standard Webhooks specification. */
export function signedHeaders(
  secrets: readonly string[],
  { id, body }: DeliveryRow,
  now: string,
): Record<string, string> {
  const timestamp = String(Math.floor(Date.parse(now) / 1000));
  const signatures = secrets.map((secret) => {
    const key = Buffer.from(secret.slice(prefix.length), 'base64');
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
  });
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}
