import { CreateCustomField, SaveProducts } from 'shelfline/contracts';
import { expect, test } from 'vitest';
import { shopIn } from './shop.ts';

const textsOf = async (app, query = '') => {
  const { body } = await app.http.get(`/api/v1/texts?${query}`);
  expect(body.errors).toBeUndefined();
  expect(body.meta.total).toBe(body.data.length);
  return body.data;
};
const lines = async (app, query) =>
  (await textsOf(app, query)).map(({ attributes: { locale, field, original, state } }) =>
    [locale, field, original, state].join(' '),
  );

test('an entry names its record, field, original and translation, and an empty original has none', async () => {
  const { app, add } = await shopIn(['en', 'de']);
  await app.command(CreateCustomField, { on: 'products', key: 'fabric', label: 'Fabric' });
  const hat = await add('products', {
    name: 'Hat',
    custom: { fabric: 'Wool' },
    translations: { de: { name: 'Hut', summary: 'Ohne Original' } },
  });

  expect(await lines(app)).toEqual(['de name Hat translated', 'de slug hat missing', 'de custom.fabric Wool missing']);
  // The list shows the originals in any perspective.
  const [name] = await textsOf(app, 'locale=de');
  expect(name.attributes).toMatchObject({
    recordType: 'products',
    recordId: hat.id,
    recordName: 'Hat',
    original: 'Hat',
    translation: 'Hut',
  });
  expect((await app.http.get(`/api/v1/texts/${name.id}?locale=de`)).body.data).toEqual(name);
});

test('a changed original outdates its translation, until that is confirmed or rewritten', async () => {
  const { app, add, change, read } = await shopIn(['en', 'de', 'de-CH', 'en-GB']);
  const mug = await add('products', { name: 'Mug', translations: { de: { name: 'Becher' } } });
  expect(await lines(app, 'filter[field]=name&filter[state]=missing,outdated')).toEqual([]);

  await change(mug, { name: 'Big mug' });
  const [german, swiss] = await textsOf(app, 'filter[state]=outdated');
  expect(swiss.attributes).toMatchObject({ locale: 'de-CH', translation: 'Becher', inheritedFrom: 'de' });
  expect((await app.http.post(`/api/v1/texts/${swiss.id}/confirm`)).body.data.attributes.state).toBe('translated');
  expect(await lines(app, 'filter[state]=outdated')).toEqual([]);

  const { etag } = (await app.http.get(`/api/v1/texts/${german.id}`)).headers;
  await change(mug, { name: 'Jug' });
  const data = { type: 'texts', id: german.id, attributes: { translation: 'Großer Becher' } };
  expect((await app.http.patch(`/api/v1/texts/${german.id}`, { data }, { 'if-match': etag })).status).toBe(412);
  expect((await change(german, { translation: 'Krug' })).body.data.attributes.state).toBe('translated');
  expect(app.events.at(-1).payload.changes).toEqual({ 'translations.de.name': { from: 'Becher', to: 'Krug' } });
  expect((await read(`products/${mug.id}?locale=de-CH`)).body.data.attributes.name).toBe('Krug');

  await change(german, { translation: null });
  expect(await lines(app, 'filter[field]=name&filter[state]=missing')).toEqual([
    'de name Jug missing',
    'de-CH name Jug missing',
  ]);
  expect((await app.http.post(`/api/v1/texts/${german.id}/confirm`)).status).toBe(409);
});

test('a phrase is listed once, for as long as a record uses it', async () => {
  const { app, add, change, read } = await shopIn(['en', 'de']);
  const images = [{ url: '/a.jpg', alt: 'From the side' }];
  const [mug, cup] = [await add('products', { name: 'Mug', images }), await add('products', { name: 'Cup', images })];
  await add('variants', { options: { Colour: 'Red' }, image: { url: '/b.jpg', alt: 'In red' } }, { product: mug });
  await add('variants', { options: { Colour: 'Red' } }, { product: cup });
  expect(await lines(app, 'filter[type]=phrases')).toEqual([
    'de optionName Colour missing',
    'de alt From the side missing',
    'de alt In red missing',
    'de optionValue Red missing',
  ]);

  const [red] = await textsOf(app, 'filter[field]=optionValue');
  expect((await change(red, { translation: 'Rot' })).body.data.attributes.state).toBe('translated');
  expect((await read(`products/${cup.id}?locale=de`)).body.data.attributes.options[0].values).toEqual(['Rot']);
  const phrase = await add('phrases', { locale: 'de', kind: 'optionName', original: 'colour', text: 'Farbe' });
  await app.http.delete(`/api/v1/products/${mug.id}`);
  expect(await lines(app, 'filter[type]=phrases&filter[state]=missing')).toEqual(['de alt From the side missing']);
  await app.http.delete(`/api/v1/phrases/${phrase.id}`);
  expect(await lines(app, 'filter[field]=optionName')).toEqual(['de optionName Colour missing']);
  await app.http.delete(`/api/v1/products/${cup.id}`);
  expect(await lines(app)).toEqual([]);
});

test('a cursor meets each text once, while those behind it are translated', async () => {
  const { app, add, change } = await shopIn(['en', 'de', 'fr']);
  await add('posts', { title: 'News' });
  const products = Array.from({ length: 103 }, (_, at) => ({
    name: `Mug ${at}`,
    variants: [{ options: { Size: `${at % 4}` } }],
  }));
  await app.command(SaveProducts, { products });

  const seen = [];
  for (let url = '/api/v1/texts?filter[state]=missing&page[size]=47&page[after]='; url; ) {
    const { body } = await app.http.get(url.replace('http://shop.test', ''));
    seen.push(...body.data.map(({ id }) => id));
    expect((await change(body.data.at(-1), { translation: `text-${seen.length}` })).status).toBe(200);
    url = body.links.next;
  }
  expect([seen.length, new Set(seen).size]).toEqual([426, 426]);
  const { body } = await app.http.get('/api/v1/texts?page[size]=10&page[number]=3');
  expect([body.meta.total, body.data.map(({ id }) => id)]).toEqual([426, seen.slice(20, 30)]);
});

test.each([
  ['filter[locale]=es', 'en, de'],
  ['filter[type]=users', 'categories, posts, products'],
  ['filter[state]=done', 'missing, outdated'],
  ['page[after]=nonsense', 'cursor'],
])('%s is refused', async (query, cause) => {
  const { status, body } = await (await shopIn()).app.http.get(`/api/v1/texts?${query}`);
  expect([status, body.errors[0].detail]).toEqual([400, expect.stringContaining(cause)]);
});

test('a bad translation is refused at its attribute', async () => {
  const { app, add, change } = await shopIn(['en', 'de']);
  await add('products', { name: 'Gift' });
  await add('products', { name: 'Poison' });
  const [, slug] = await textsOf(app, 'filter[field]=slug');
  for (const [translation, status] of Object.entries({ 'a b': 422, gift: 409 })) {
    const { body } = await change(slug, { translation });
    expect(body.errors).toMatchObject([{ status: `${status}`, source: { pointer: '/data/attributes/translation' } }]);
  }
});

test('the admin offers each language to filter by, to write a phrase in and to download', async () => {
  const { app } = await shopIn(['en', 'de', 'fr']);
  const { resources } = (await app.http.get('/api/v1/resources')).body.meta;
  const [texts, phrases] = ['texts', 'phrases'].map((wanted) => resources.find(({ type }) => type === wanted));
  for (const fields of [texts.filters, phrases.filters, phrases.fields])
    expect(fields.find(({ name }) => name === 'locale').options.map(({ value }) => value)).toEqual(['de', 'fr']);
  const { headers } = await app.http.get(`/api/v1${texts.downloads[1].path}`);
  expect(headers['content-disposition']).toContain('translations-fr.csv');
});
