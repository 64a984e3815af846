import {
  CreateSynonymGroup,
  DeleteSynonymGroup,
  ListSynonymGroups,
  maxSynonymGroups,
  RestoreSynonymGroup,
  SynonymGroupUpdated,
  UpdateSynonymGroup,
} from 'shelfline/contracts';
import { synonymGroupFactory } from 'shelfline/factories/synonyms';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

const path = '/api/v1/synonyms';
const documentOf = (words, id = undefined) => ({ data: { type: 'synonyms', id, attributes: { words } } });
const numbered = (count) => Array.from({ length: count }, (_, n) => `word ${n}`);

test('an editor creates, changes, deletes and restores a group, and each has its event', async ({ app }) => {
  const { http } = app.as('editor');
  const listed = async (query = '') =>
    (await http.get(path + query)).body.data.map(({ attributes }) => attributes.words);

  const created = await http.post(path, documentOf([' grey ', 'gray']));
  const { id } = created.body.data;
  expect([created.status, await listed()]).toEqual([201, [['grey', 'gray']]]);

  const words = ['grey', 'gray', 'ash', 'slate grey'];
  await http.patch(`${path}/${id}`, documentOf(words, id));
  await http.delete(`${path}/${id}`);
  expect([await listed(), await listed('?filter[deleted]=true')]).toEqual([[], [words]]);
  expect((await http.get(`${path}/${id}`)).status).toBe(404);
  expect((await http.patch(`${path}/${id}`, documentOf(['a', 'b'], id))).status).toBe(404);

  await http.post(`${path}/${id}/restore`);
  expect(await listed('?filter[search]=slate')).toEqual([words]);
  expect(app.events.map(({ name }) => name)).toEqual(
    ['created', 'updated', 'deleted', 'restored'].map((verb) => `synonyms.${verb}`),
  );
  expect(app.published(SynonymGroupUpdated)).toEqual([
    { id, type: 'synonyms', label: 'grey, gray, ash…', changes: { words: { from: ['grey', 'gray'], to: words } } },
  ]);
});

test.for([
  ['one entry', ['grey'], 'words'],
  ['51 entries', numbered(51), 'words'],
  ['an empty entry', ['grey', ' '], 'words/1'],
  ['two lines', ['grey', 'ash\ngrey'], 'words/1'],
  ['a long entry', ['x'.repeat(101), 'grey'], 'words/0'],
  ['an entry with nothing to search for', ['and', '&'], 'words/1'],
  ['an entry that differs only in case, accents and spaces', ['Café table', 'bistro table', 'cafe  TABLE'], 'words/2'],
])('a group with %s is refused, new or changed', async ([, words, field], { app }) => {
  const group = await app.create(synonymGroupFactory, { words: numbered(50) });

  for (const { status, body } of [
    await app.http.post(path, documentOf(words)),
    await app.http.patch(`${path}/${group.id}`, documentOf(words, group.id)),
  ]) {
    expect([status, body.errors[0].source.pointer]).toEqual([422, `/data/attributes/${field}`]);
  }
  expect((await app.query(ListSynonymGroups, {})).items).toEqual([group]);
});

test('a refusal is translated', async ({ app }) => {
  const { body } = await app.http.post(path, documentOf(['ёлка', 'Елка']), { 'accept-language': 'ru' });

  expect(body.errors[0].detail).toContain('«Елка» встречается в группе дважды');
});

test('the list is in the order of the words, and its search takes any text literally', async ({ app }) => {
  for (const words of [
    ['Sofa', 'couch'],
    ['Écru', 'beige'],
    ['cotton', '100% cotton'],
  ])
    await app.command(CreateSynonymGroup, { words });
  const firstWords = async (input) => (await app.query(ListSynonymGroups, input)).items.map(({ words }) => words[0]);

  expect(await firstWords({})).toEqual(['cotton', 'Écru', 'Sofa']);
  expect(await firstWords({ sort: ['-createdAt'], page: { size: 2 } })).toEqual(['cotton', 'Écru']);
  expect(await firstWords({ search: 'ECR' })).toEqual(['Écru']);
  expect(await firstWords({ search: 'ouc' })).toEqual(['Sofa']);
  expect(await firstWords({ search: '%' })).toEqual(['cotton']);
  expect(await firstWords({ search: 'sofa\ncouch' })).toEqual([]);
});

test('a full store refuses a new or restored group until one is deleted', async ({ app }) => {
  const deleted = await app.command(DeleteSynonymGroup, { id: (await app.create(synonymGroupFactory)).id });
  const [{ id }] = await app.createMany(synonymGroupFactory, maxSynonymGroups);

  await expect(app.create(synonymGroupFactory)).rejects.toThrow('at most 1000 synonym groups');
  await expect(app.command(RestoreSynonymGroup, { id: deleted.id })).rejects.toThrow('at most 1000 synonym groups');
  await app.command(UpdateSynonymGroup, { id, words: ['still', 'editable'] });
  await app.command(RestoreSynonymGroup, { id });

  await app.command(DeleteSynonymGroup, { id });
  await app.command(RestoreSynonymGroup, { id: deleted.id });
  expect(await app.query(ListSynonymGroups, {})).toMatchObject({ total: maxSynonymGroups });
});
