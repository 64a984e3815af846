import {
  DeletePost,
  DeleteProduct,
  RestorePost,
  RestoreProduct,
  SaveProducts,
  UpdatePost,
  UpdateProduct,
} from 'shelfline/contracts';
import { postFactory } from 'shelfline/factories/blog';
import { productFactory } from 'shelfline/factories/products';
import { userFactory } from 'shelfline/factories/users';
import { test } from 'shelfline/testing';
import { describe, expect } from 'vitest';
import { Calendar } from '../../domains/reminders/calendar.ts';
import { scratchDatabase } from '../support/scratch.ts';
import { namesIn, reach, schedule, startShop } from './stand-ins.ts';

test('each channel gets one digest, on its own day, from the set hour', async ({ start }) => {
  const { app, mail, twilio } = await startShop(start);
  const user = await app.create(userFactory, { mailDaysBefore: 3, smsDaysBefore: 0, phone: '+15005550010' });
  await app.create(userFactory, { mailDaysBefore: null, smsDaysBefore: null });
  await schedule(app, 'Lamp', '2030-01-10T23:59:00Z');
  await app.create(postFactory.published(), { title: 'News', publishedAt: '2030-01-10T00:00:00Z' });
  await app.create(productFactory.draft(), { publishedAt: '2030-01-10T10:00:00Z' });

  for (const time of ['06T23:59', '07T07:59']) await reach(app, `2030-01-${time}Z`);
  expect(mail.inbox).toEqual([]);
  await reach(app, '2030-01-07T08:00Z');
  expect(mail.inbox).toMatchObject([{ subject: 'Shelfline: 2 scheduled items', to: [{ address: user.email }] }]);

  for (const time of ['07T09:00', '08T08:00', '09T08:00']) await reach(app, `2030-01-${time}Z`);
  expect(twilio.sent).toEqual([]);
  for (const time of ['10T08:00', '10T09:00', '11T08:00']) await reach(app, `2030-01-${time}Z`);
  expect(namesIn(mail)).toEqual([['News', 'Lamp']]);
  const Body =
    'Shelfline: 2 scheduled items\nJan 10, 12:00 AM - Post: News\nJan 10, 11:59 PM - Product: Lamp\nTime zone: UTC';
  expect(twilio.sent).toEqual([{ To: '+15005550010', From: '+15005550006', Body }]);
});

test("days and hours are the time zone's", async ({ start }) => {
  const { app, mail } = await startShop(start, { timeZone: 'Asia/Tokyo', hour: 0 });
  await app.create(userFactory, { mailDaysBefore: 1 });
  await schedule(app, 'Lamp', '2030-01-10T16:00:00Z');
  await reach(app, '2030-01-09T14:59Z');
  expect(mail.inbox).toEqual([]);
  await reach(app, '2030-01-09T15:00Z');
  expect(mail.inbox[0].text).toContain('Jan 11, 1:00 AM');
});

test('a day starts at the right moment when the clocks change', () => {
  const startOf = (zone, ...given) => new Calendar(zone).startOfDay(...given);
  expect(startOf('Europe/Berlin', '2024-03-30T12:00Z', 2)).toBe('2024-03-31T22:00:00.000Z');
  expect(startOf('America/Sao_Paulo', '2018-11-04T12:00Z')).toBe('2018-11-04T03:00:00.000Z');
  expect(startOf('Asia/Kathmandu', '2024-01-01T12:00Z')).toBe('2023-12-31T18:15:00.000Z');
  expect(startOf('Pacific/Kiritimati', '2024-01-01T12:00Z')).toBe('2024-01-01T10:00:00.000Z');
});

describe.each([
  {
    kind: 'products',
    factory: productFactory,
    title: 'name',
    hidden: { status: 'draft' },
    commands: [UpdateProduct, DeleteProduct, RestoreProduct],
    other: 'blog',
  },
  {
    kind: 'posts',
    factory: postFactory,
    title: 'title',
    hidden: { published: false },
    commands: [UpdatePost, DeletePost, RestorePost],
    other: 'products,transfer',
  },
])('$kind', ({ factory, title, hidden, commands: [update, remove, restore], other }) => {
  test(`are followed through every change, with ${other} disabled`, async ({ start }) => {
    const { app, mail } = await startShop(start, {}, { disable: other.split(',') });
    await app.create(userFactory, { mailDaysBefore: 1 });
    const add = async (name) =>
      (await app.create(factory.published(), { [title]: name, publishedAt: '2030-01-10T12:00:00Z' })).id;
    await app.command(update, { id: await add('Old name'), [title]: 'Renamed' });
    await app.command(update, { id: await add('Unpublished'), ...hidden });
    await app.command(update, { id: await add('Published early'), publishedAt: null });
    await app.command(remove, { id: await add('Deleted') });
    await app.command(restore, { id: (await app.command(remove, { id: await add('Restored') })).id });
    const moved = await add('Moved');
    await reach(app, '2030-01-09T08:00Z');

    await app.command(update, { id: moved, publishedAt: '2030-01-20T12:00:00Z' });
    for (const day of [10, 18]) await reach(app, `2030-01-${day}T08:00Z`);
    expect(mail.inbox).toHaveLength(1);
    await reach(app, '2030-01-19T08:00Z');
    expect(namesIn(mail)).toEqual([['Renamed', 'Restored', 'Moved'], ['Moved']]);
  });
});

test('short notice and missed days go in the next digest, if they are still ahead', async ({ start }) => {
  const { app, mail } = await startShop(start);
  await app.create(userFactory, { mailDaysBefore: 3 });
  await schedule(app, 'First', '2030-01-03T12:00:00Z');
  await reach(app, '2030-01-01T12:00Z');
  await schedule(app, 'Second', '2030-01-03T12:00:00Z');
  await schedule(app, 'Passed', '2030-01-10T07:00:00Z');
  await schedule(app, 'Missed', '2030-01-11T12:00:00Z');
  await reach(app, '2030-01-01T13:00Z');
  expect(mail.inbox).toHaveLength(1);

  for (const day of ['02', '10']) await reach(app, `2030-01-${day}T08:00Z`);
  expect(namesIn(mail)).toEqual([['First'], ['Second'], ['Missed']]);
});

test('the same day includes what went live as planned, but not what was published at once', async ({ start }) => {
  const { app, mail } = await startShop(start);
  await app.create(userFactory, { mailDaysBefore: 0 });
  const { id } = await schedule(app, 'Early', '2030-01-02T06:00:00Z');
  await reach(app, '2030-01-02T07:00Z');
  await app.command(UpdateProduct, { id, name: 'Early, renamed' });
  await app.create(productFactory.published());
  await reach(app, '2030-01-02T08:00Z');
  expect(namesIn(mail)).toEqual([['Early, renamed']]);
});

test('nothing is lost or repeated over restarts', async ({ start }) => {
  const { app, mail, again } = await startShop(start, {}, { database: scratchDatabase() });
  await app.create(userFactory, { mailDaysBefore: 7 });
  await schedule(app, 'Lamp', '2030-01-05T12:00:00Z');
  await app.drain();
  await app.runJobs();
  await app.close();
  expect(mail.inbox).toEqual([]);

  for (const time of ['01T13:00', '01T14:00', '02T09:00']) {
    const restarted = await again();
    await reach(restarted, `2030-01-${time}Z`);
    await restarted.close();
    expect(namesIn(mail)).toEqual([['Lamp']]);
  }
});

test('a second instance does not send a digest that the first is sending', async ({ start }) => {
  const { app, mail, again } = await startShop(start, {}, { database: scratchDatabase() });
  const second = await again();
  await app.create(userFactory, { mailDaysBefore: 7 });
  await schedule(app, 'Lamp', '2030-01-05T12:00:00Z');
  mail.beforeAccepting = () => (mail.inbox.length === 1 ? reach(second, '2030-01-01T12:01Z') : undefined);
  await reach(app, '2030-01-01T12:00Z');
  await reach(second, '2030-01-01T13:00Z');
  expect(namesIn(mail)).toEqual([['Lamp']]);
});

test('a digest that goes out during a long write is not sent again', async ({ start }) => {
  const { app, mail, again } = await startShop(start, {}, { database: scratchDatabase() });
  const sender = await again({ lockTimeoutMs: 5, logLevel: 'info' });
  await app.create(userFactory, { mailDaysBefore: 7 });
  await schedule(app, 'Lamp', '2030-01-05T12:00:00Z');
  await app.drain();
  await app.runJobs();
  const [arrived, locked] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const released = Promise.withResolvers<void>();
  mail.beforeAccepting = () => {
    arrived.resolve();
    return locked.promise;
  };

  const sending = sender.drain();
  await arrived.promise;
  const longWrite = app.transaction(async () => {
    await app.create(userFactory);
    locked.resolve();
    await released.promise;
  });
  await expect
    .poll(() => sender.logs, { timeout: 20_000 })
    .toContainEqual(expect.objectContaining({ msg: 'a digest was sent' }));
  // This write began to wait after the digest's, so that one has been refused too.
  await expect(sender.create(userFactory).finally(released.resolve)).rejects.toMatchObject({ kind: 'unavailable' });
  await Promise.all([longWrite, sending]);
  await reach(app, '2030-01-01T13:00Z');

  expect(namesIn(mail)).toEqual([['Lamp']]);
});

test('10,000 scheduled products make one short digest', { timeout: 120_000 }, async ({ start }) => {
  const { app, mail, twilio } = await startShop(start);
  await app.create(userFactory, { mailDaysBefore: 7, smsDaysBefore: 7, phone: '+15005550010' });
  for (let batch = 0; batch < 10; batch++) {
    const products = Array.from({ length: 1000 }, (_, n) => ({
      name: `${'💡'.repeat(100)} ${batch}-${n}`,
      status: 'published',
      publishedAt: '2030-01-05T12:00:00Z',
    }));
    await app.command(SaveProducts, { products });
  }
  for (const day of ['01', '02']) await reach(app, `2030-01-${day}T12:00Z`);

  expect(namesIn(mail).map((names) => names.length)).toEqual([50]);
  expect(mail.inbox[0].text).toContain('and 9,950 more');
  expect(twilio.sent).toMatchObject([{ Body: expect.stringContaining('and 9,995 more') }]);
});
