import { productFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { patch, pointersOf, post, read } from './requests.ts';

test.for(['products', 'categories'])(
  'a write to the seo of %s changes the parts that it names',
  async (type, { app }) => {
    const { id, attributes } = (await post(app, type, { name: 'Lamps', seo: { title: 'T' } })).body.data;
    const after = async (fields) => (await patch(app, type, id, fields)).body.data.attributes.seo;

    expect(attributes.seo).toEqual({ title: 'T', description: null });
    expect(await after({ seo: { description: 'D' } })).toEqual({ title: 'T', description: 'D' });
    expect(await after({ name: 'Lights' })).toEqual({ title: 'T', description: 'D' });
    expect(await after({ seo: { title: null } })).toEqual({ title: null, description: 'D' });
    expect(await after({ seo: null })).toEqual({ title: null, description: null });
  },
);

test("a category's image is public, and can be cleared", async ({ app }) => {
  const image = { url: 'https://shop.test/lamps.jpg', alt: 'Lamps' };
  const { id } = (await post(app, 'categories', { name: 'Lamps', image })).body.data;

  expect((await read(app.as('anonymous'), `/categories/${id}`)).data.attributes.image).toEqual(image);
  expect((await patch(app, 'categories', id, { image: null })).body.data.attributes.image).toBeNull();
});

test('a summary is sanitised', async ({ app }) => {
  const { body } = await post(app, 'products', { name: 'Lamp', summary: '<b>Warm</b><script>x()</script>' });

  expect(body.data.attributes.summary).toBe('<b>Warm</b>');
});

test('an unlisted product opens by its slug and its id', async ({ app }) => {
  const { id, slug } = await app.create(productFactory.published(), { listed: false });

  for (const path of [id, `by-slug/${slug}`])
    expect((await read(app.as('anonymous'), `/products/${path}`)).data.attributes.listed).toBe(false);
});

test.for(['\n', '\t', '\u001b', '\u0085', '\u2028'])(
  '%j is refused where text is one line',
  async (control, { app }) => {
    const text = `a${control}b`;
    const { id } = await app.create(productFactory);
    const product = { product: { data: { type: 'products', id } } };

    expect(pointersOf(await post(app, 'products', { name: text, brand: text, tags: [text] }))).toEqual(
      ['brand', 'name', 'tags/0'].map((field) => `/data/attributes/${field}`),
    );
    expect(pointersOf(await post(app, 'categories', { name: text }))).toEqual(['/data/attributes/name']);
    for (const options of [{ Size: text }, { [text]: 'S' }])
      expect((await post(app, 'variants', { options }, product)).status).toBe(422);
  },
);
