import { defineSettings } from 'shelfline';
import { z } from 'zod';

const Key = z.string().min(32, 'Must be 32 characters or more');

export const settings = defineSettings({
  /** Lets webhooks reach loopback, private and other addresses that are not public. */
  allowPrivate: z.boolean().default(false),
  /** For a whole attempt, from looking up the name to reading the response. */
  timeoutMs: z.int().min(1).max(60_000).default(10_000),
  /** How long a finished delivery stays in the log. */
  keepDays: z.int().min(1).max(3650).default(30),
  /** Encrypts the signing secrets in the store. */
  encryptionKey: Key.optional(),
  /** Only decrypt, so that the key can be changed. */
  formerEncryptionKeys: z.array(Key).default([]),
});

export type Settings = z.output<typeof settings.schema>;
