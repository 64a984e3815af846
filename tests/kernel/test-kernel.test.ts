import { sql } from 'shelfline';
import { anyone, command, GetCategoryTree, query } from 'shelfline/contracts';
import { defineFactory, swapHandler, swapService, test } from 'shelfline/testing';
import { expect } from 'vitest';
import { z } from 'zod';
import { planForTest } from '../../src/testing/blueprints.ts';
import { AddNote, Decorate, ListNotes, neighbour, withNotes } from '../support/notes.ts';

const noteFactory = defineFactory(AddNote, (n) => ({ text: `Note ${n}` }), { loud: { text: 'LOUD' } });

test.concurrent.for([1, 2, 3, 4, 5, 6])(
  'concurrent test %i has its own data, clock and events',
  async (count, { start, expect }) => {
    const app = await start(withNotes());
    app.clock.advance({ days: count });

    for (let made = 0; made < count; made++) await app.create(noteFactory);

    expect(await app.query(ListNotes, {})).toEqual(Array.from({ length: count }, (_, index) => `Note ${index + 1}`));
    expect(app.events.map(({ at }) => at.slice(0, 10))).toEqual(Array(count).fill(`2030-01-0${count + 1}`));
  },
);

test('the registry, config, ORM and routes are built once', async () => {
  const [first, second] = [await planForTest({}), await planForTest({})];

  expect(second.blueprint).toBe(first.blueprint);
  expect(second.config).toBe(first.config);
  expect(await second.blueprint.orm('sqlite')).toBe(await first.blueprint.orm('sqlite'));
  expect(await second.blueprint.router()).toBe(await first.blueprint.router());
  expect((await planForTest({ reuse: false })).blueprint).not.toBe(first.blueprint);
});

test('a setting, a service or a handler is swapped for one application only', async ({ start }) => {
  const textAfter = async (options) => {
    const app = await start({ ...withNotes(), ...options });
    await app.command(AddNote, { text: 'a' });
    return app.query(ListNotes, {});
  };

  expect(await textAfter({ config: { settings: { notes: { prefix: '> ' } } } })).toEqual(['> a']);
  expect(await textAfter({ swaps: [swapService(Decorate, (text) => text.toUpperCase())] })).toEqual(['A']);
  expect(await textAfter({ swaps: [swapHandler(ListNotes, () => ['swapped'])] })).toEqual(['swapped']);
  expect(await textAfter({})).toEqual(['a']);
});

test('one domain starts with what it uses, and nothing else', async ({ start }) => {
  const app = await start({ ...withNotes(neighbour(() => ({}))), only: ['neighbour'] });

  expect(await app.query(ListNotes, {})).toEqual([]);
  await expect(app.query(GetCategoryTree, {})).rejects.toThrow('No domain handles categories.getTree');
});

test('factories have states, make without a database, and create in bulk', async ({ start }) => {
  expect(noteFactory.make()).toEqual({ text: 'Note 1' });
  expect(noteFactory.loud().make({ about: 'x' })).toEqual({ text: 'LOUD', about: 'x' });
  const app = await start(withNotes());

  await app.createMany(noteFactory, 2);
  await app.createMany(noteFactory, 2, (index) => ({ text: `#${index}` }));

  expect(await app.query(ListNotes, {})).toEqual(['Note 1', 'Note 2', '#0', '#1']);
});

test('statements are counted', async ({ start }) => {
  const app = await start(withNotes());

  expect(await app.statementsOf(() => app.query(ListNotes, {}))).toMatchObject([
    { text: expect.stringContaining('from "notes"') },
  ]);
});

test('a result that holds more than its contract fails the test', async ({ start }) => {
  const Leak = query('neighbour.leak', {
    permission: anyone,
    input: z.object({}),
    output: z.object({ name: z.string() }),
  });
  const app = await start(
    withNotes(neighbour(({ handle }) => ({ handlers: [handle(Leak, () => ({ name: 'a', hash: 'b' }))] }))),
  );

  await expect(app.query(Leak, {})).rejects.toThrow('holds more than its contract');
});

test('nothing that one application leaves in its database reaches the next', async ({ start }) => {
  const Scribble = command('neighbour.scribble', { permission: anyone, input: z.string(), output: z.number() });
  const scribbler = neighbour(({ handle }) => ({
    handlers: [handle(Scribble, (text, { db }) => db.run(sql.raw(text)))],
  }));
  async function afresh(...statements) {
    const app = await start(withNotes(scribbler));
    expect(await app.query(ListNotes, {})).toEqual([]);
    await app.create(noteFactory);
    const changed = [];
    for (const text of statements) changed.push(await app.command(Scribble, text));
    await app.close();
    return changed;
  }
  const removeSeededRow = "delete from kernel_values where name = 'lastEvent'";

  await afresh('create table leftover (id text)');
  await afresh('create table leftover (id text)');
  expect([await afresh(removeSeededRow), await afresh(removeSeededRow)]).toEqual([[1], [1]]);
});
