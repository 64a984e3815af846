import { CreateCustomField, GetLocalSlugs, GetProductBySlug, ListProducts } from 'shelfline/contracts';
import { describe, expect, test } from 'vitest';
import { shopIn } from './shop.ts';

const names = ({ body }) => body.data.map(({ attributes }) => attributes.name ?? attributes.title);

describe('writing translations', () => {
  test('one language or field leaves the others alone, and null removes one', async () => {
    const { add, change } = await shopIn();
    const mug = await add('products', {
      name: 'Mug',
      translations: { de: { name: 'Becher', seo: { title: 'Ein Becher' } } },
    });
    const after = async (translations) => (await change(mug, { translations })).body.data.attributes.translations;

    expect(await after({ fr: { name: 'Tasse' }, de: { summary: '<p>Groß</p><script>x()</script>' } })).toEqual({
      de: { name: 'Becher', summary: '<p>Groß</p>', seo: { title: 'Ein Becher' } },
      fr: { name: 'Tasse' },
    });
    expect(await after({ de: { seo: null, summary: '' } })).toEqual({ de: { name: 'Becher' }, fr: { name: 'Tasse' } });
    expect(await after({ de: null })).toEqual({ fr: { name: 'Tasse' } });
    expect(await after(null)).toEqual({});
  });

  test.each([
    [{ es: { name: 'Taza' } }, 'es', 'en, de, de-CH, fr'],
    [{ en: { name: 'Cup' } }, 'en', 'own fields'],
    [{ de: { brand: 'Marke' } }, 'de/brand', 'name, slug, summary'],
    [{ de: { name: 'a\nb' } }, 'de/name', 'one line'],
    [{ de: { slug: 'a b' } }, 'de/slug', 'letters'],
    [{ de: { name: 7 } }, 'de/name', 'text'],
  ])('%j is refused, and nothing is written', async (translations, place, cause) => {
    const { app, add, change } = await shopIn();
    const mug = await add('products', { name: 'Mug' });
    const { status, body } = await change(mug, { name: 'Cup', translations });
    expect(status).toBe(422);
    expect(body.errors[0].source.pointer).toBe(`/data/attributes/translations/${place}`);
    expect(body.errors[0].detail).toContain(cause);
    expect(names(await app.http.get('/api/v1/products'))).toEqual(['Mug']);
  });

  test('the history names each text', async () => {
    const { app, add, change } = await shopIn();
    await change(await add('posts', { title: 'News' }), { translations: { de: { title: 'Neues' } } });
    expect(app.events.at(-1).payload.changes).toEqual({ 'translations.de.title': { from: null, to: 'Neues' } });
  });

  test('a record that was read in a locale cannot be sent back', async () => {
    const { app, add, change } = await shopIn();
    const mug = await add('products', { name: 'Mug', translations: { de: { name: 'Becher' } } });
    const url = `/api/v1/products/${mug.id}`;
    const whole = (await app.http.get(`${url}?locale=de`)).body.data;
    const sparse = (await app.http.get(`${url}?locale=de&fields[products]=name`)).body.data;

    expect((await change(mug, whole.attributes)).body.errors[0].detail).toContain('read with locale');
    expect((await app.http.patch(url, { data: sparse })).status).toBe(422);
    expect(
      (await app.http.patch(`${url}?locale=de`, { data: { ...mug, attributes: { name: 'Becher' } } })).status,
    ).toBe(400);
    const original = (await app.http.get(`${url}?locale=en`)).body.data;
    expect((await app.http.patch(url, { data: original })).body.data.attributes.name).toBe('Mug');
  });
});

describe('reading in a locale', () => {
  test('a suggestion is refused when it is sent back', async () => {
    const { app, add, read } = await shopIn();
    const { id } = await add('products', { name: 'Mug', translations: { de: { name: 'Becher' } } });
    const [data] = (await read('products/suggestions?filter[q]=bech&locale=de')).body.data;

    const { status, body } = await app.http.patch(`/api/v1/products/${id}`, { data });
    expect([status, body.errors?.[0].source]).toEqual([422, { pointer: '/data/meta/perspective' }]);
    expect((await read('products/suggestions?filter[q]=mug&locale=en')).body.data[0].meta).toBeUndefined();
  });

  test("a relationship's related link keeps the locale", async () => {
    const { add, read } = await shopIn();
    const { id } = await add('products', { name: 'Mug' });

    const { links } = (await read(`products/${id}/relationships/categories?locale=de`)).body;
    expect(links.related).toMatch(/\/categories\?locale=de$/);
  });

  test('each field falls back by itself', async () => {
    const { add, read } = await shopIn();
    const translations = { de: { name: 'Fahrrad', summary: 'Schnell' }, 'de-CH': { name: 'Velo' } };
    const { id } = await add('products', { name: 'Bike', summary: 'Fast', description: 'Steel', translations });

    const { body, headers } = await read(`products/${id}?locale=de-ch`);
    expect(body.data.attributes).toMatchObject({ name: 'Velo', summary: 'Schnell', description: 'Steel' });
    expect(body.data.relationships.categories.links.related).toMatch(/categories\?locale=de-CH$/);
    expect(headers['content-language']).toBe('de-CH');
    expect((await read(`products/${id}?locale=fr`)).body.data.attributes.name).toBe('Bike');
  });

  test('without one, the public gets what a shop of one language gives', async () => {
    const answers = [];
    for (const locales of [[], ['en', 'de']]) {
      const { add, read } = await shopIn(locales);
      await add('products', { name: 'Mug', ...(locales.length > 0 && { translations: { de: { name: 'Becher' } } }) });
      answers.push({ ...(await read('products/by-slug/mug')).body.data.attributes, updatedAt: null });
    }
    expect(answers[1]).toEqual(answers[0]);
  });

  test('an unknown one is refused with the known ones', async () => {
    const { status, body } = await (await shopIn()).read('products?locale=es');
    expect(status).toBe(400);
    expect(body.errors[0]).toMatchObject({
      source: { parameter: 'locale' },
      detail: expect.stringContaining('en, de, de-CH, fr'),
    });
  });

  test('includes, the tree, facets and suggestions follow it', async () => {
    const { add, read } = await shopIn();
    const home = await add('categories', { name: 'Home', translations: { de: { name: 'Wohnen' } } });
    const cups = await add(
      'categories',
      { name: 'Cups', translations: { de: { name: 'Tassen', slug: 'tassen' } } },
      { parent: home },
    );
    const images = [{ url: '/mug.jpg', alt: 'A red mug' }];
    const mug = await add(
      'products',
      { name: 'Mug', images, translations: { de: { name: 'Große Tasse' } } },
      { categories: [cups] },
    );
    await add('variants', { options: { Colour: 'Red' } }, { product: mug });
    expect((await read('products?locale=de&filter[q]=rot')).body.data).toEqual([]);
    await add('phrases', { locale: 'de', kind: 'optionName', original: 'colour', text: 'Farbe' });
    await add('phrases', { locale: 'de', kind: 'optionValue', original: 'Red', text: 'Rot' });
    await add('phrases', { locale: 'de', kind: 'alt', original: 'A red mug', text: 'Ein roter Becher' });

    const filters = 'filter[category]=tassen&filter[option][Farbe]=Rot&filter[q]=rot';
    const { body } = await read(
      `products?locale=de-CH&include=categories,variants&facets=options,categories&${filters}`,
    );
    expect(body.data[0].attributes).toMatchObject({
      options: [{ name: 'Farbe', values: ['Rot'] }],
      images: [{ alt: 'Ein roter Becher' }],
    });
    expect(body.included.map(({ attributes }) => attributes.name ?? attributes.options)).toEqual([
      'Tassen',
      { Farbe: 'Rot' },
    ]);
    expect(body.meta.facets.options).toEqual([{ name: 'Farbe', values: [{ value: 'Rot', count: 1 }] }]);
    expect(body.meta.facets.categories.map(({ name }) => name)).toEqual(['Wohnen', 'Tassen']);
    expect(body.meta.availableCategories[0].name).toBe('Wohnen');
    expect((await read('categories/tree?locale=de')).body.data[0].attributes).toMatchObject({
      name: 'Wohnen',
      children: [{ name: 'Tassen', slug: 'tassen' }],
    });
  });

  test('search has the stems of the language, and only the text that is shown', async () => {
    const { add, change, read } = await shopIn();
    const category = await add('categories', { name: 'Toys' });
    const house = await add(
      'products',
      { name: 'Cottage', translations: { de: { name: 'Haus' } } },
      { categories: [category] },
    );
    await add('posts', { title: 'Trees', translations: { de: { title: 'Bäume' } } });

    expect(names(await read('products?locale=de&filter[q]=häusern'))).toEqual(['Haus']);
    expect(names(await read('products?locale=de&filter[q]=cottage'))).toEqual([]);
    expect(names(await read('products?filter[q]=haus'))).toEqual([]);
    expect(names(await read('posts?locale=de&filter[q]=baum'))).toEqual(['Bäume']);
    await change(house, { translations: { de: null } });
    await change(category, { translations: { de: { name: 'Spielzeug' } } });
    expect(names(await read('products?locale=de&filter[q]=cottage spielzeug'))).toEqual(['Cottage']);
  });

  test('a custom text is translated, and a private one stays hidden', async () => {
    const { app, add, read } = await shopIn();
    const field = { on: 'products', kind: 'text', filterable: true };
    await app.command(CreateCustomField, { ...field, key: 'fabric', label: 'Fabric', public: true });
    await app.command(CreateCustomField, { ...field, key: 'note', label: 'Note', public: false });
    const translations = { de: { custom: { fabric: 'Wolle', note: 'Geheim' } } };
    await add('products', { name: 'Hat', custom: { fabric: 'Wool', note: 'Secret' }, translations });

    const { body } = await read('products?locale=de&filter[custom][fabric]=Wolle&withFacets=true');
    expect(body.data[0].attributes.custom).toEqual({ fabric: 'Wolle' });
    expect(JSON.stringify(body)).not.toMatch(/Geheim|Secret|Wool/);
  });

  test('a program gives the perspective with its query', async () => {
    const { app, add } = await shopIn();
    await add('products', { name: 'Mug', translations: { de: { name: 'Becher' } } });
    expect((await app.query(ListProducts, {}, { locale: 'de' })).items[0].name).toBe('Becher');
    await expect(app.query(GetProductBySlug, { slug: 'mug' }, { locale: 'es' })).rejects.toThrow('Must be one of');
  });
});

describe('slugs', () => {
  test('by-slug finds them, former ones redirect, and a record gives all', async () => {
    const { add, change, read } = await shopIn();
    const bike = await add('products', { name: 'Bike', translations: { de: { slug: 'rad' } } });
    await change(bike, { translations: { de: { slug: 'fahrrad' }, 'de-CH': { slug: 'velo' } } });

    const { slugs } = (await read('products/by-slug/velo?locale=de-CH')).body.data.attributes;
    expect(slugs).toEqual({ en: 'bike', de: 'fahrrad', 'de-CH': 'velo', fr: 'bike' });
    for (const former of ['bike', 'rad', 'fahrrad']) {
      const { status, headers } = await read(`products/by-slug/${former}?locale=de-CH`);
      expect([status, headers.location]).toEqual([301, expect.stringMatching(/by-slug\/velo\?locale=de-CH$/)]);
    }
    expect((await read('products/by-slug/velo?locale=de')).status).toBe(404);
    expect((await read('products/by-slug/velo')).status).toBe(404);
  });

  test.for([
    ['products', { name: 'Bike' }],
    ['posts', { title: 'Bike', content: '<p>New</p>' }],
  ])('deleted %s give their slugs to staff, and not to the public', async ([type, attributes]) => {
    const { app, add } = await shopIn(['en', 'de']);
    const { id } = await add(type, { ...attributes, translations: { de: { slug: 'rad' } } });
    await app.http.delete(`/api/v1/${type}/${id}`);

    const { body } = await app.http.get(`/api/v1/${type}?filter[deleted]=true&locale=de`);
    expect(body.data[0].attributes.slugs).toEqual({ en: 'bike', de: 'rad' });
    expect(await app.as('anonymous').query(GetLocalSlugs, { type, ids: [id] })).toEqual({});
  });

  test('an unlisted product gives its slugs to the public, and a draft does not', async () => {
    const { app, add } = await shopIn(['en', 'de']);
    const unlisted = await add('products', { name: 'Bike', listed: false, translations: { de: { slug: 'rad' } } });
    const draft = await add('products', { name: 'Secret', status: 'draft' });

    const slugs = await app.as('anonymous').query(GetLocalSlugs, { type: 'products', ids: [unlisted.id, draft.id] });
    expect(slugs).toEqual({ [unlisted.id]: { en: 'bike', de: 'rad' } });
  });

  test("a draft's slug finds nothing for the public", async () => {
    const { add, read } = await shopIn();
    await add('products', { name: 'Secret', status: 'draft', translations: { de: { slug: 'geheim' } } });
    const { status, body } = await read('products/by-slug/geheim?locale=de');
    expect(status).toBe(404);
    expect(JSON.stringify(body)).not.toContain('secret');
  });

  test('what a reader sees is unique in each locale', async () => {
    const { app, add, change, read } = await shopIn();
    const [gift, poison] = [await add('products', { name: 'Gift' }), await add('products', { name: 'Poison' })];
    const slugged = async (record, locale, slug) =>
      (await change(record, { translations: { [locale]: { slug } } })).status;

    expect(await slugged(poison, 'de', 'gift')).toBe(409);
    expect(await slugged(gift, 'de', 'geschenk')).toBe(200);
    expect(await slugged(poison, 'de', 'gift')).toBe(200);
    expect((await read('products/by-slug/gift?locale=de')).body.data.id).toBe(poison.id);
    expect(await slugged(gift, 'de', null)).toBe(409);
    expect(await slugged(poison, 'de-CH', 'geschenk')).toBe(409);
    expect(await slugged(poison, 'fr', 'geschenk')).toBe(200);

    expect((await add('products', { name: 'Geschenk' })).attributes.slug).toBe('geschenk-2');
    expect((await change(await add('products', { name: 'Box' }), { slug: 'geschenk' })).status).toBe(409);
    await app.http.delete(`/api/v1/products/${gift.id}`);
    expect(await slugged(poison, 'de', 'geschenk')).toBe(200);
  });
});
