import { defineDomain, defineScope } from 'shelfline';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import inventory from '../../domains/inventory/index.ts';
import { switchedOff } from '../../src/app/optional.ts';
import { runSql, scratchDatabase } from '../support/scratch.ts';

const statusOfAdjustments = async ({ http }) => (await http.get('/api/v1/stock-adjustments')).status;

test('an optional domain is off while one that it uses is', async ({ start }) => {
  const database = scratchDatabase();
  const without = await start({ config: { database, disable: ['products', 'transfer'] } });
  expect(await statusOfAdjustments(without)).toBe(404);
  await without.close();

  expect(await statusOfAdjustments(await start({ config: { database } }))).toBe(200);
});

test("a project's own domain keeps its name and its migrations", async ({ start }) => {
  const own = defineDomain({
    ...defineScope({ name: 'inventory' }).scope,
    migrations: [{ name: '001-create', up: (db) => db.script('create table bins (id text)') }],
  });
  const options = { domains: [own], config: { database: scratchDatabase() } };
  await (await start(options)).close();

  expect(await statusOfAdjustments(await start(options))).toBe(404);
  expect(await runSql(options.config.database, 'select * from bins')).toEqual([]);
});

test("a project's own domain can take the name of an optional one that has run, and give it back", async ({
  start,
}) => {
  const own = defineDomain({
    ...defineScope({ name: 'inventory' }).scope,
    migrations: [{ name: inventory.migrations[0].name, up: (db) => db.script('create table bins (id text)') }],
  });
  const config = { database: scratchDatabase() };
  await (await start({ config })).close();
  await (await start({ domains: [own], config })).close();

  expect(await runSql(config.database, 'select * from bins')).toEqual([]);
  expect(await statusOfAdjustments(await start({ config }))).toBe(200);
});

test.for([
  ['resource type', { resources: [{ type: 'stockAdjustments' }] }],
  ['table', { entities: [{ meta: { className: 'Count', tableName: 'stock_adjustments' } }] }],
])('an optional domain gives way to one with its %s, and takes its optional users along', ([, parts]) => {
  const products = { name: 'products', handlers: inventory.uses.map((message) => ({ message })) };
  const reports = { name: 'reports', optional: true, uses: [inventory.handlers[0].message] };

  expect(switchedOff([products, inventory, reports], [])).toEqual([]);
  expect(switchedOff([products, inventory, reports, { name: 'depot', ...parts }], [])).toEqual([
    'inventory',
    'reports',
  ]);
});
