import { defineDomain, defineScope } from 'shelfline';
import { CategoryCreated } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

async function scrape({ http }) {
  const lines = (await http.get('/metrics')).text.trimEnd().split('\n');
  const samples = lines.filter((line) => line && !line.startsWith('#')).map((line) => line.split(' '));
  return Object.fromEntries(samples.map(([name, value]) => [name, Number(value)]));
}

test('requests are counted by route, and messages by outcome', async ({ app }) => {
  const { slug } = await app.create(categoryFactory);
  for (const asked of [slug, 'a', 'b']) await app.http.get(`/api/v1/categories/by-slug/${asked}`);
  for (const url of ['/a', '/b']) await app.http.get(url);
  const route = 'route="api:v1:categories:by-slug"';

  const samples = await scrape(app);

  expect(samples).toMatchObject({
    [`shelfline_http_requests_total{${route},method="GET",status="200"}`]: 1,
    [`shelfline_http_requests_total{${route},method="GET",status="404"}`]: 2,
    'shelfline_http_requests_total{route="none",method="GET",status="404"}': 2,
    [`shelfline_http_request_duration_seconds_bucket{le="+Inf",${route}}`]: 3,
    [`shelfline_http_request_duration_seconds_count{${route}}`]: 3,
    'shelfline_messages_total{message="categories.getBySlug",outcome="ok"}': 1,
    'shelfline_messages_total{message="categories.getBySlug",outcome="notFound"}': 2,
  });
  expect(samples.process_resident_memory_bytes).toBeGreaterThan(1e6);
});

test('a delivery shows as waiting, and as parked once its retries are spent', async ({ start }) => {
  const { scope, subscribe } = defineScope({ name: 'deaf' });
  const failing = subscribe('listen', [CategoryCreated], () => Promise.reject(new Error('Cannot hear')));
  const app = await start({
    only: ['categories', 'deaf'],
    domains: [defineDomain({ ...scope, subscribers: [failing] })],
  });
  const backlog = async () =>
    Object.entries(await scrape(app)).flatMap(([name, value]) => (name.includes('subscriber="deaf') ? [value] : []));
  expect(await backlog()).toEqual([0, 0]);

  await app.create(categoryFactory);
  expect(await backlog()).toEqual([1, 0]);

  for (let day = 0; day < 12; day++) {
    await app.drain();
    app.clock.advance({ days: 1 });
  }
  expect(await backlog()).toEqual([0, 1]);
});

test('the config can keep them for admins', async ({ start }) => {
  const app = await start({ config: { permissions: { 'metrics.read': 'admin' } } });

  expect((await app.as('editor').http.get('/metrics')).status).toBe(403);
  expect((await app.as('admin').http.get('/metrics')).status).toBe(200);
});
