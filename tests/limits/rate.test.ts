import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { RateLimit } from '../../src/http/edge/rate-limit.ts';

const config = { rateLimit: 2, trustProxy: 1 };
const from = (address) => ({ 'x-forwarded-for': address });

async function statuses({ http }, count, headers = {}, url = '/api/v1') {
  const seen = [];
  while (seen.length < count) seen.push((await http.get(url, headers)).status);
  return seen;
}

test('a client that has spent its requests is told when to come back', async ({ start }) => {
  const app = await start({ config });
  expect(await statuses(app, 3)).toEqual([200, 200, 429]);
  expect((await app.http.get('/api/v1')).headers['retry-after']).toBe('30');

  app.clock.advance({ seconds: 30 });
  expect(await statuses(app, 2)).toEqual([200, 429]);

  app.clock.advance({ days: 1 });
  expect(await statuses(app, 3)).toEqual([200, 200, 429]);
});

test('each actor, network and application has its own allowance', async ({ start }) => {
  const app = await start({ config });
  const visitor = app.as('anonymous');

  expect(await statuses(visitor, 3, from('2001:db8::1'))).toEqual([200, 200, 429]);
  expect(await statuses(visitor, 1, from('192.0.2.9, 2001:db8::2'))).toEqual([429]);
  expect(await statuses(visitor, 1, from('2001:db8::3%a:b:c:d:e:f:g:h'))).toEqual([429]);
  expect(await statuses(visitor, 1, from('192.0.2.1'))).toEqual([200]);
  expect(await statuses(app.as('editor'), 3, from('2001:db8::1'))).toEqual([200, 200, 429]);
  expect(await statuses(app.as('editor'), 1, from('192.0.2.2'))).toEqual([429]);
  expect(await statuses(app.as('viewer'), 1)).toEqual([200]);
  expect(await statuses((await start({ config })).as('editor'), 1)).toEqual([200]);
});

test('wrong keys and unknown routes count against the address, and /health does not', async ({ start }) => {
  const visitor = (await start({ config })).as('anonymous');

  expect(await statuses(visitor, 3, { authorization: 'Bearer wrong' })).toEqual([401, 401, 429]);
  expect(await statuses(visitor, 3, from('192.0.2.1'), '/nothing')).toEqual([404, 404, 429]);
  expect(await statuses(visitor, 3, {}, '/health')).toEqual([200, 200, 200]);
});

test('a crowd pushes out the silent clients, and not one that keeps sending', () => {
  const limit = new RateLimit(1, { now: () => new Date(0) });
  limit.spend('silent');
  limit.spend('busy');

  for (let client = 0; client < 120_000; client++) {
    limit.spend(String(client));
    if (client % 10_000 === 0) expect(() => limit.spend('busy')).toThrow('The limit is 1');
  }

  expect(() => limit.spend('silent')).not.toThrow();
});
