import { screen, waitFor } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { fieldOf, showField } from './harness.tsx';

const shelf = (id, name, parent = undefined) => ({
  type: 'shelves',
  id,
  attributes: { name, slug: `slug-${id}` },
  relationships: { parent: { data: parent ? { type: 'shelves', id: parent } : null } },
});
const shelves = [
  ...[shelf('m', 'Men'), shelf('w', 'Women'), shelf('a', 'Hats', 'm'), shelf('b', 'Hats', 'w')],
  ...[shelf('c', 'Sale'), shelf('d', 'Sale')],
  ...Array.from({ length: 70 }, (_, n) => shelf(`n${n}`, `Number ${n}`)),
];

afterEach(() => vi.unstubAllGlobals());

function showRelated(value, { toMany = false, by = 'id', searchable = true, idFilter = true, ...props } = {}) {
  vi.stubGlobal('fetch', async (address) => {
    const { pathname, searchParams } = new URL(address, 'http://shop.test');
    const one = shelves.find(({ id }) => pathname.endsWith(`/shelves/${id}`));
    if (one) return Response.json({ data: one, included: shelves });

    const [ids, slug, search] = ['id', 'slug', 'search'].map((name) => searchParams.get(`filter[${name}]`));
    if ((ids && !idFilter) || (search && !searchable)) return Response.json({ errors: [] }, { status: 400 });
    const found = shelves
      .filter(({ id }) => !ids || ids.split(',').includes(id))
      .filter(({ attributes }) => (!slug || attributes.slug === slug) && attributes.name.includes(search ?? ''));
    const size = Number(searchParams.get('page[size]'));
    const start = (Number(searchParams.get('page[number]') ?? 1) - 1) * size;
    return Response.json({ data: found.slice(start, start + size), included: shelves, meta: { total: found.length } });
  });
  const description = { type: 'shelves', path: '/shelves', titleField: 'name', fields: [], sorts: [], searchable };
  const descriptions = [{ ...description, can: { list: true }, views: { tree: { parent: 'parent' } } }];
  const field = fieldOf('related', { related: { type: 'shelves', toMany, by } });
  const shown = showField(field, value, { descriptions, ...props });
  return { ...shown, input: screen.getByRole('combobox', { name: 'Thing' }) };
}

const expectOptions = (texts) =>
  waitFor(() => expect(screen.getAllByRole('option').map((option) => option.textContent.trim())).toEqual(texts));

test('is tied to its error', () => {
  showRelated(null, { error: 'Wrong.' });
  expect(screen.getByRole('combobox', { description: 'Wrong.' }).getAttribute('aria-invalid')).toBe('true');
});

test.each([
  ['w', {}],
  ['w', { idFilter: false }],
  ['slug-w', { by: 'slug' }],
])('shows the title of %s (%j)', async (value, options) => {
  const { input } = showRelated(value, options);
  expect(await screen.findByDisplayValue('Women')).toBe(input);
});

test('searches, tells namesakes apart, and is worked by keyboard without submitting', async () => {
  const { user, input, last, onSubmit } = showRelated(null);
  await user.type(input, 'Sale');
  await expectOptions(['Sale slug-c', 'Sale slug-d']);
  await user.clear(input);
  await user.type(input, 'Hat');
  await expectOptions(['Hats Men', 'Hats Women']);
  await user.keyboard('{ArrowDown}{Enter}{Enter}');
  expect([last(), input.value]).toEqual(['b', 'Hats']);
  await user.click(screen.getByLabelText('Clear the choice'));
  expect([last(), input.value]).toEqual([null, '']);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('leaving a search chooses nothing', async () => {
  const { user, input, onChange } = showRelated('w');
  await screen.findByDisplayValue('Women');
  await user.clear(input);
  await user.type(input, 'Hat');
  await expectOptions(['Hats Men', 'Hats Women']);
  await user.tab();
  expect(onChange).not.toHaveBeenCalled();
  expect(input.value).toBe('Women');
});

test('many are added and removed, and one that is gone is kept', async () => {
  const { user, input, last } = showRelated(['a', 'gone'], { toMany: true });
  await user.type(input, 'Hat');
  await expectOptions(['Hats Women']);
  await user.click(screen.getByRole('option'));
  expect(last()).toEqual(['a', 'gone', 'b']);
  await user.click(screen.getAllByLabelText('Remove Hats')[0]);
  expect(last()).toEqual(['gone', 'b']);
});

test('pages through a list that cannot be searched', async () => {
  const { user, input, last } = showRelated(null, { searchable: false, by: 'slug' });
  await user.type(input, 'ber 69');
  await expectOptions(['Number 69']);
  await user.click(screen.getByRole('option'));
  expect(last()).toBe('slug-n69');
});
