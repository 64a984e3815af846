import { defineDomain, defineResource, defineScope } from 'shelfline';
import { anyone, ByIds, ByOwners, Id, listInput, pageOf, perId, query } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { z } from 'zod';

// Each scroll cites 100 others, and each has 40 kB of text.
const Scroll = z.object({ id: Id, title: z.string(), text: z.string().max(500_000) });
const text = 'x'.repeat(40_000);
const scrollsFrom = (first, length) =>
  Array.from({ length }, (_, n) => ({
    id: `00000000-0000-7000-8000-${String(first + n).padStart(12, '0')}`,
    title: 'Scroll',
    text,
  }));
const open = (name, input, output) => query(`scrolls.${name}`, { permission: anyone, input, output });
const List = open('list', listInput({ citedBy: Id }, ['id']), pageOf(Scroll));
const Get = open('get', ByIds, z.array(Scroll));
const Cited = open('cited', ByOwners, perId(pageOf(Scroll)));

let batches: number[] = [];
let beforeCited = async () => {};
const { scope, handle } = defineScope({ name: 'scrolls' });
const scrolls = defineDomain({
  ...scope,
  handlers: [
    handle(List, ({ page }) => ({ items: scrollsFrom(1, page.size), total: 100 })),
    handle(Get, () => scrollsFrom(1, 1)),
    handle(Cited, async ({ ids, limit }) => {
      await beforeCited();
      batches.push(ids.length * limit);
      const pageOf = (id) => ({ items: scrollsFrom(Number(id.slice(-4)) * 1000, limit), total: 100 });
      return Object.fromEntries(ids.map((id) => [id, pageOf(id)]));
    }),
  ],
  resources: [
    defineResource({
      ...{ type: 'scrolls', shape: Scroll, list: List, byIds: Get },
      relationships: { cited: { type: 'scrolls', load: Cited, filter: ['citedBy', 'id'] } },
    }),
  ],
});

async function library(start, maxResponseBytes) {
  batches = [];
  const { http } = await start({ domains: [scrolls], config: { maxResponseBytes } });
  return (rest) => http.get(`/api/v1/scrolls${rest}`);
}

test('loading stops at the limit, with advice that works', async ({ start }) => {
  const get = await library(start, 10_000_000);
  const { status, body } = await get('?include=cited');
  expect([status, body.errors[0].source]).toEqual([400, { parameter: 'include' }]);
  expect(body.errors[0].detail).toContain('fields[scrolls]');
  expect(batches).toEqual([25, 200, 200]);

  expect((await get('?include=cited&fields[scrolls]=title,cited')).body.included).toHaveLength(2500);
  expect(Math.max(...batches)).toBe(200);
});

test('a page is bounded too, and one record is always served', async ({ start }) => {
  const get = await library(start, 30_000);
  expect((await get('?page[size]=2')).body.errors[0]).toMatchObject({ source: { parameter: 'page[size]' } });
  expect((await get('?page[size]=1')).body.data[0].attributes.text).toBe(text);
});

test('large responses share one budget, which each gives back', async ({ start }) => {
  const get = await library(start, 3_000_000);
  const [held, gate] = [Promise.withResolvers(), Promise.withResolvers()];
  let waiting = 0;
  beforeCited = () => {
    if (++waiting === 2) held.resolve();
    return gate.promise;
  };
  const slow = [1, 2].map(() => get('?page[size]=70&include=cited'));
  await held.promise;

  expect((await get('?page[size]=2')).status).toBe(200);
  expect(await get('?page[size]=50')).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
  gate.resolve();
  expect((await Promise.all(slow)).map(({ status }) => status)).not.toContain(200);
  for (let turn = 0; turn < 3; turn++) expect((await get('?page[size]=70')).status).toBe(200);
});
