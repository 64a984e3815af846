import { GetWebhooksByIds, ListAuditEntries, UpdateWebhook } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { secondsAsked } from '../../domains/webhooks/sending/back-off.ts';
import { after, allowing, deliveriesOf, hook, receiver, status } from './receiver.ts';

async function answeredOnce(start, code, headers = {}) {
  const app = await start(allowing());
  const endpoint = await receiver((response) => response.writeHead(code, headers).end());
  const { id } = await hook(app, endpoint);
  await app.create(categoryFactory);
  await app.drain();
  endpoint.answer = status(200);
  await app.create(categoryFactory);
  await app.drain();
  return { app, endpoint, id };
}

test('410 disables the webhook and says why, until it is activated again', async ({ start }) => {
  const { app, endpoint, id } = await answeredOnce(start, 410);
  await after(app, { days: 1 });
  expect(endpoint.requests).toHaveLength(1);
  expect(await deliveriesOf(app)).toMatchObject([{ status: 'cancelled', responseStatus: 410 }]);
  expect(await app.query(GetWebhooksByIds, { ids: [id] })).toMatchObject([
    { active: false, disabledReason: expect.stringContaining('410 Gone') },
  ]);
  const { body } = await app.http.get(`/api/v1/webhooks/${id}`, { 'accept-language': 'ru' });
  expect(body.data.attributes.disabledReason).toContain('Получатель ответил 410');
  const [entry] = (await app.query(ListAuditEntries, { record: id })).items;
  expect(entry).toMatchObject({ actor: { kind: 'system' }, changes: { active: { to: false } } });
  expect(await app.command(UpdateWebhook, { id, active: true })).toMatchObject({ disabledReason: null });
});

test.for([
  [429, { 'retry-after': '120' }, 120],
  [503, { 'retry-after': 'Tue, 01 Jan 2030 13:00:00 GMT' }, 3600],
  [429, {}, 5],
  [502, {}, 5],
  [504, {}, 5],
])('%i with %o pauses the whole endpoint for %i seconds', async ([code, headers, seconds], { start }) => {
  const { app, endpoint, id } = await answeredOnce(start, code, headers);
  await after(app, { seconds: seconds - 1 });
  expect(endpoint.requests).toHaveLength(1);
  await after(app, { seconds: 1 });
  expect(await deliveriesOf(app)).toMatchObject([
    { status: 'succeeded', attempts: 1 },
    { status: 'succeeded', attempts: 2 },
  ]);
  expect(await app.query(GetWebhooksByIds, { ids: [id] })).toMatchObject([{ pausedUntil: null }]);
});

test('Retry-After with another status delays only its own delivery', async ({ start }) => {
  const { app } = await answeredOnce(start, 500, { 'retry-after': '600' });
  expect(await deliveriesOf(app)).toMatchObject([
    { status: 'succeeded' },
    { nextAttemptAt: '2030-01-01T12:10:00.000Z' },
  ]);
});

test.for([
  ['9'.repeat(400), 86_400],
  ['Tuesday, 01-Jan-30 12:01:00 GMT', 60],
  ['Tue Jan  1 12:01:00 2030', 60],
  ['Mon, 31 Dec 2029 12:00:00 GMT', undefined],
  ['-5', undefined],
  ['soon 2031', undefined],
])('Retry-After is read and bounded, case %#', ([header, seconds]) => {
  expect(secondsAsked(header, '2030-01-01T12:00:00.000Z')).toBe(seconds);
});
