import { expect } from 'vitest';
import { clientOf, namesOf, productDocument, test } from '../http/client.ts';

const describedTo = async (client, language = 'en') =>
  (await client.get('/resources', { 'accept-language': language })).body.meta.resources;
const labelsOf = (resources) => resources.flatMap(({ cards }) => cards.map(({ label }) => label));

test('a card is for those who may list its resource, and an adjustment for those who may post it', async ({ app }) => {
  const [viewer, admin] = [await describedTo(clientOf(app.as('viewer'))), await describedTo(clientOf(app.as('admin')))];
  const forAll = ['Products without a picture', 'Scheduled products', 'Low stock', 'Scheduled posts'];
  const adjustPath = (resources) => resources.find(({ type }) => type === 'stockLevels').views.adjust.path;

  expect(labelsOf(viewer)).toEqual(forAll);
  expect(labelsOf(admin)).toEqual([...forAll, 'Failed imports', 'Failed deliveries']);
  expect([adjustPath(viewer), adjustPath(admin)]).toEqual([undefined, '/stock-adjustments']);
});

test('each card is in Russian, and names filters, a sort and a detail that its list has', async ({ api }) => {
  const resources = await describedTo(api, 'ru');
  const names = (fields) => fields.map(({ name }) => name);

  expect(labelsOf(resources)).not.toEqual([]);
  for (const { cards, filters, sorts, fields } of resources) {
    for (const card of cards) {
      expect(card.label).toMatch(/[а-я]/);
      expect(names(filters)).toEqual(expect.arrayContaining(Object.keys(card.filters)));
      expect(names(fields)).toContain(card.detail);
      if (card.sort) expect(sorts).toContain(card.sort.replace('-', ''));
    }
  }
});

test('products are filtered by whether they have a picture', async ({ api }) => {
  const images = [{ url: 'https://pictures.test/a.png', alt: null }];
  const { type, id } = (await api.post('/products', productDocument({ name: 'Shown', images }))).body.data;
  await api.post('/products', productDocument({ name: 'Bare' }));
  const having = async (is) => namesOf((await api.get(`/products?filter[hasImage]=${is}`)).body.data);

  expect([await having(true), await having(false)]).toEqual([['Shown'], ['Bare']]);
  await api.patch(`/products/${id}`, { data: { type, id, attributes: { images: [] } } });
  expect([await having(true), await having(false)]).toEqual([[], ['Shown', 'Bare']]);
});

test.for([
  ['products', (name, isOn) => ({ name, status: isOn ? 'published' : 'draft' })],
  ['posts', (title, published) => ({ title, content: 'Text', published })],
])('%s are scheduled until their time comes, and the public lists none', async ([type, fields], { app, api }) => {
  const publishedAt = '2099-01-01T00:00:00.000Z';
  const all = [
    { ...fields('soon', true), publishedAt },
    { ...fields('draft', false), publishedAt },
    fields('live', true),
  ];
  for (const attributes of all) await api.post(`/${type}`, { data: { type, attributes } });
  const scheduled = async (is, client = api) =>
    (await client.get(`/${type}?filter[scheduled]=${is}&sort=slug`)).body.data.map((one) => one.attributes.slug);

  expect([await scheduled(true), await scheduled(false)]).toEqual([['soon'], ['draft', 'live']]);
  expect(await scheduled(true, clientOf(app.as('anonymous')))).toEqual([]);
  app.clock.set(publishedAt);
  expect([await scheduled(true), await scheduled(false)]).toEqual([[], ['draft', 'live', 'soon']]);
});
