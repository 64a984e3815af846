import { defineDomain, defineScope } from 'shelfline';
import {
  anyone,
  CreateSynonymGroup,
  DeleteSynonymGroup,
  query,
  RestoreSynonymGroup,
  SearchSynonyms,
  UpdateSynonymGroup,
  z,
} from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchDatabase } from '../support/scratch.ts';

const Ask = query('searcher.ask', {
  permission: anyone,
  input: z.strictObject({}),
  output: z.array(SearchSynonyms.output),
});
const { scope, handle } = defineScope({ name: 'searcher' });
const searcher = defineDomain({ ...scope, handlers: [handle(Ask, (_, { gather }) => gather(SearchSynonyms, {}))] });

const options = { only: ['synonyms', 'searcher'], domains: [searcher] };
const groupsOf = async (app) => (await app.as('anonymous').query(Ask, {}))[0];
const grey = ['grey', 'gray'];
const sofa = ['sofa', 'couch'];

test("a shopper's search gets the live groups after each write, also another application's", async ({ start }) => {
  const config = { database: await scratchDatabase() };
  const [writer, other] = [await start({ ...options, config }), await start({ ...options, config })];
  const expectInBoth = async (groups) =>
    expect([await groupsOf(writer), await groupsOf(other)]).toEqual([groups, groups]);

  await expectInBoth([]);
  const { id } = await writer.command(CreateSynonymGroup, { words: grey });
  await expectInBoth([grey]);
  await other.command(CreateSynonymGroup, { words: sofa });
  await expectInBoth([grey, sofa]);
  await writer.command(UpdateSynonymGroup, { id, words: ['серый', '"ash" grey'] });
  await expectInBoth([['серый', '"ash" grey'], sofa]);
  await writer.command(DeleteSynonymGroup, { id });
  await expectInBoth([sofa]);
  await writer.command(RestoreSynonymGroup, { id });
  await expectInBoth([['серый', '"ash" grey'], sofa]);
});

test('while nothing changes, every search gets the same array from one statement', async ({ start }) => {
  const app = await start(options);
  const { id } = await app.command(CreateSynonymGroup, { words: grey });
  const [first, second] = await Promise.all([groupsOf(app), groupsOf(app)]);
  expect(second).toBe(first);

  await app.command(UpdateSynonymGroup, { id, words: grey });
  await app.command(RestoreSynonymGroup, { id });

  expect(await app.statementsOf(async () => expect(await groupsOf(app)).toBe(first))).toHaveLength(1);
  expect(app.events).toHaveLength(1);
});

test('a transaction sees its own groups, and its rollback leaves no trace', async ({ start }) => {
  const app = await start(options);
  const { id } = await app.command(CreateSynonymGroup, { words: grey });
  const before = await groupsOf(app);
  let inside;

  const writing = app.transaction(async () => {
    await app.command(UpdateSynonymGroup, { id, words: sofa });
    inside = await groupsOf(app);
    throw new Error('Undone');
  });
  await expect(writing).rejects.toThrow('Undone');

  expect(inside).toEqual([sofa]);
  expect(await groupsOf(app)).toBe(before);
  await app.command(UpdateSynonymGroup, { id, words: ['rug', 'carpet'] });
  expect(await groupsOf(app)).toEqual([['rug', 'carpet']]);
});

test("a project's own domain named synonyms replaces this one", async ({ start }) => {
  const own = defineScope({ name: 'synonyms' });
  const domain = defineDomain({ ...own.scope, contributions: [own.contribute(SearchSynonyms, () => [sofa])] });
  const app = await start({ ...options, domains: [searcher, domain] });

  expect(await app.query(Ask, {})).toEqual([[sofa]]);
});
