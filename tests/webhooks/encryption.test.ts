import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RotateWebhookSecret } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { test } from 'shelfline/testing';
import { Webhook } from 'standardwebhooks';
import { expect } from 'vitest';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';
import { after, allowing, deliveriesOf, hook, receiver } from './receiver.ts';

const [oldKey, newKey] = ['a'.repeat(32), 'b'.repeat(32)];

/** Each call restarts the same store with these settings. */
function restarter(start, database = scratchDatabase()) {
  let app;
  return async (settings) => {
    const now = app?.clock.now();
    await app?.close();
    app = await start({ config: { ...allowing(settings).config, database } });
    if (now) app.clock.set(now);
    return app;
  };
}

function expectSigned({ headers, body }, secret) {
  const time = new Date(headers['webhook-timestamp'] * 1000);
  expect(headers['webhook-signature']).toContain(new Webhook(secret).sign(headers['webhook-id'], time, body));
}

test('plain secrets get encrypted, the key can change, and a wrong key loses no delivery', async ({ start }) => {
  const [restart, endpoint] = [restarter(start), await receiver()];
  const { secret } = await hook(await restart({}), endpoint);
  await restart({ encryptionKey: oldKey });

  for (const wrong of [{}, { encryptionKey: newKey }]) {
    const app = await restart(wrong);
    await app.create(categoryFactory);
    await app.drain();
    for (let n = 0; n < 2; n++) await after(app, { days: 3 });
    expect(app.logs).toContainEqual(
      expect.objectContaining({ level: 'error', msg: expect.stringContaining('decrypted') }),
    );
    for (const delivery of await deliveriesOf(app))
      expect(delivery).toMatchObject({
        status: 'pending',
        attempts: 0,
        error: expect.stringContaining('ENCRYPTION_KEY'),
      });
  }

  await restart({ encryptionKey: newKey, formerEncryptionKeys: [oldKey] });
  await after(await restart({ encryptionKey: newKey }), { minutes: 1 });
  expect(endpoint.requests).toHaveLength(2);
  expectSigned(endpoint.requests[0], secret);
});

test('no secret is in the file, and rotating one recovers from a lost key', async ({ start }) => {
  const file = join(scratchFolder(), 'shop.db');
  const [restart, endpoint] = [restarter(start, file), await receiver()];
  const { id } = await hook(await restart({ encryptionKey: oldKey }), endpoint);
  const app = await restart({ encryptionKey: newKey });
  const { secret } = await app.command(RotateWebhookSecret, { id });
  await app.create(categoryFactory);
  await app.drain();
  expectSigned(endpoint.requests[0], secret);
  await app.close();
  const bytes = readFileSync(file, 'latin1');
  expect([bytes.includes(endpoint.url), bytes.includes('whsec_')]).toEqual([true, false]);
});
