import { join } from 'node:path';
import { ListAuditEntries } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { deliveriesOf, hook, receiver } from '../webhooks/receiver.ts';

async function twoOnOneFile(start) {
  const config = { database: join(scratchFolder(), 'shop.db'), settings: { webhooks: { allowPrivate: true } } };
  const open = () => start({ only: ['audit', 'categories', 'webhooks'], config });
  return [await open(), await open()];
}

test('two servers on one SQLite file log each change once, without an error', async ({ start }) => {
  const [one, other] = await twoOnOneFile(start);
  for (let round = 0; round < 5; round++) {
    await one.create(categoryFactory);
    await Promise.all([one.drain(), other.drain()]);
  }
  expect([...one.logs, ...other.logs]).toEqual([]);
  expect((await other.query(ListAuditEntries, {})).total).toBe(5);
});

test('one of them does not send a webhook that the other is sending', async ({ start }) => {
  const [one, other] = await twoOnOneFile(start);
  const held = [];
  const endpoint = await receiver((response) => (held.length === 0 ? held.push(response) : response.end()));
  await other.drain();
  await hook(one, endpoint);
  await one.create(categoryFactory);
  const sending = one.drain();
  await endpoint.received(1);
  await other.drain();
  held[0].end();
  await sending;
  expect(endpoint.requests).toHaveLength(1);
  expect(await deliveriesOf(other)).toMatchObject([{ status: 'succeeded', attempts: 1 }]);
});
