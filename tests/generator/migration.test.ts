import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { defineDomain, defineEntity, jsonColumn, p, sql } from 'shelfline';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { findDomains } from '../../src/app/discovery.ts';
import { planMigration } from '../../src/cli/new/migration/plan.ts';
import { withScratchDatabase } from '../../src/cli/new/migration/scratch.ts';
import { sourceOf } from '../../src/cli/new/migration/source.ts';
import { shelfline } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

test.for(await findDomains())('the migrations of $name match its entities', async (domain) => {
  expect((await planMigration(domain)).postgres).toEqual([]);
});

const script = (name, text) => ({ name, up: (db) => db.script(text) });
const first = script(
  '001',
  `create table "order" (
     id text not null primary key, title text not null, note text, stock integer,
     status text not null check (status in ('new', 'paid, in full'))
   );
   create index order_title on "order" (title) where note is null;
   create table order_words (word text);`,
);
const data = script('data', `insert into "order" values ('a', 'Lamp', null, 3, 'new')`);
const statusIn = (values) => [{ name: 'order_status_check', expression: `status in (${values})` }];

/** The entity that `first` matches, with these changes. A property set to null is removed. */
function order(changes = {}, rest = {}) {
  const columns = { title: p.text(), note: p.text().nullable(), stock: p.integer().nullable(), status: p.text() };
  const properties = Object.entries({ id: p.text().primary(), ...columns, ...changes }).filter(([, value]) => value);
  return defineEntity({
    name: 'ScratchOrder',
    tableName: 'order',
    properties: Object.fromEntries(properties),
    checks: statusIn("'new', 'paid, in full'"),
    indexes: [{ name: 'order_title', properties: ['title'], where: 'note is null' }],
    ...rest,
  });
}

/** Generates the second migration, runs both and `after` at a real start, and gives the rows. */
async function migrate(start, entities, { after = 'select 1', ...intent } = {}) {
  const steps = await planMigration({ entities, migrations: [first] }, intent);
  const file = join(scratchFolder(), '002.ts');
  writeFileSync(file, sourceOf('002', steps));
  const second = createRequire(import.meta.url)(file).default;
  let rows;
  async function up(db) {
    await db.script(after);
    rows = await db.all(sql`select * from "order" order by id`);
  }
  await start({
    only: ['scratch'],
    domains: [defineDomain({ name: 'scratch', migrations: [first, data, second, { name: '003', up }] })],
  });
  expect((await planMigration({ entities, migrations: [first, second] })).sqlite).toEqual([]);
  return rows;
}

const lamp = { id: 'a', title: 'Lamp', note: null, stock: 3, status: 'new' };

test('nothing differs, and a table that is no entity is left alone', async () => {
  expect(await planMigration({ entities: [order()], migrations: [first] })).toEqual({
    sqlite: [],
    postgres: [],
    notes: [],
  });
});

test('adds tables, columns and partial indexes', async ({ start }) => {
  const line = defineEntity({
    name: 'ScratchLine',
    tableName: 'order_lines',
    properties: { id: p.text().primary(), tags: jsonColumn(), isGift: p.boolean().default(false) },
    uniques: [{ name: 'order_lines_gift', properties: ['isGift'], where: 'is_gift' }],
  });
  const indexes = [{ name: 'order_title', properties: ['title', 'group'], where: 'note is not null' }];
  const entities = () => [order({ group: p.text().default('a `b`'), rank: p.integer().default(0) }, { indexes }), line];
  const twice = (gift) => `insert into order_lines values ('a', '[]', ${gift}), ('b', '[]', ${gift})`;

  expect(await migrate(start, entities(), { after: twice(false) })).toEqual([{ ...lamp, group: 'a `b`', rank: 0 }]);
  await expect(migrate(start, entities(), { after: twice(true) })).rejects.toThrow(/unique/i);
});

test('changes a check, nullability and a default, and keeps the rows', async ({ start }) => {
  const changes = { title: p.text().nullable(), note: p.text().default('none'), stock: p.bigint('number').nullable() };
  const entity = order(changes, { checks: statusIn("'new', 'sent'") });

  const rows = await migrate(start, [entity], { after: `insert into "order" (id, status) values ('b', 'sent')` });

  expect(rows).toEqual([
    { ...lamp, note: 'none' },
    { id: 'b', title: null, note: 'none', stock: null, status: 'sent' },
  ]);
});

test('a row that breaks a new rule stops the start', async ({ start }) => {
  await expect(migrate(start, [order({}, { checks: statusIn("'sent'") })])).rejects.toThrow('scratch/002 failed');
  await expect(migrate(start, [order({ note: p.text() })])).rejects.toThrow('scratch/002 failed');
});

test('renames and drops a column when told to', async ({ start }) => {
  const entities = () => [order({ stock: null, units: p.integer().nullable() })];
  const { stock, ...rest } = lamp;

  expect(await migrate(start, entities(), { rename: ['order.stock=units'] })).toEqual([{ ...rest, units: stock }]);
  expect(await migrate(start, entities(), { drop: true })).toEqual([{ ...rest, units: null }]);
});

test.for([
  [{ stock: null }, 'order.stock would be dropped, with its data'],
  [{ stock: null, units: p.integer().nullable() }, 'pass --rename order.stock=units'],
  [{ units: p.integer() }, 'order.units is new, and existing rows need a value'],
  [{ stock: p.text().nullable() }, 'order.stock changes from integer to text'],
])('refuses a change that could lose data (%#)', async ([changes, reason]) => {
  await expect(planMigration({ entities: [order(changes)], migrations: [first] })).rejects.toThrow(reason);
});

test('a rebuilt table keeps its triggers and rowids, and one that rows refer to is not rebuilt', async () => {
  const entities = [order({ title: p.text().nullable() })];
  const indexed = script(
    '002',
    `update "order" set rowid = 7;
     create trigger order_added after insert on "order" begin insert into order_words values (new.title); end`,
  );
  const { sqlite } = await planMigration({ entities, migrations: [first, indexed] });

  await withScratchDatabase([first, data, indexed, script('003', sqlite.join(';'))], (db) => {
    db.exec(`insert into "order" (id, title, status) values ('b', 'Desk', 'new')`);
    expect(db.prepare('select word from order_words').pluck().all()).toEqual(['Desk']);
    expect(db.prepare('select rowid from "order" order by id').pluck().all()).toEqual([7, 8]);
  });
  const lines = script('002', 'create table lines (order_id text references "order" (id) on delete cascade)');
  await expect(planMigration({ entities, migrations: [first, lines] })).rejects.toThrow('a foreign key to it');
});

test.for(['--drop', '--rename=posts.title=name'])('--empty refuses %s, which it would ignore', async (flag) => {
  const refused = await shelfline(['new', 'migration', 'blog', '--empty', flag], { cwd: scratchFolder() });
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining("'--empty' cannot be used with") });
});
