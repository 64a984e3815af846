import {
  CreateVariant,
  DeleteCategory,
  DeletePost,
  DeleteVariant,
  RestorePost,
  UpdatePost,
  UpdateProduct,
  UpdateVariant,
} from 'shelfline/contracts';
import { postFactory } from 'shelfline/factories/blog';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { test } from '../support/every-domain.ts';

async function latestEntry(app, id) {
  await app.drain();
  return (await app.http.get(`/api/v1/audit-entries?filter[record]=${id}`)).body.data[0].id;
}
const revert = (app, entry, query = '', headers = {}) =>
  app.as('editor').http.post(`/api/v1/audit-entries/${entry}/revert${query}`, undefined, headers);
const read = async (app, type, id) => (await app.http.get(`/api/v1/${type}/${id}`)).body.data.attributes;
async function patch(app, type, id, attributes) {
  expect((await app.http.patch(`/api/v1/${type}/${id}`, { data: { type, id, attributes } })).status).toBe(200);
}
const variantOf = async (app, { id }) => (await app.http.get(`/api/v1/variants?filter[product]=${id}`)).body.data[0].id;
const reasons = ({ body }) => body.meta.skipped.map(({ field, reason }) => [field, reason]);

test('a post goes back as a new change, also past changes that the log has yet to hear of', async ({ app }) => {
  const { id } = await app.create(postFactory, { title: 'First', content: '<p>One</p>' });
  const entry = await latestEntry(app, id);
  await patch(app, 'posts', id, {
    title: 'Second',
    content: '<p>Two</p>',
    excerpt: 'Mine',
    translations: { de: { title: 'Zwei' } },
  });

  const dry = await revert(app, entry, '?dryRun=true');
  expect(dry.body.meta.records[0].changes).toEqual({
    title: { from: 'Second', to: 'First' },
    content: { from: '<p>Two</p>', to: '<p>One</p>' },
    excerpt: { from: 'Mine', to: null },
    'translations.de.title': { from: 'Zwei', to: null },
  });
  expect((await read(app, 'posts', id)).title).toBe('Second');
  expect((await revert(app, entry)).body.meta).toEqual({ ...dry.body.meta, dryRun: false });
  expect(await read(app, 'posts', id)).toMatchObject({ title: 'First', excerpt: 'One', excerptIsMade: true });
  expect((await revert(app, entry)).body.meta).toMatchObject({ records: [], skipped: [] });

  await revert(app, await latestEntry(app, id));
  const { data } = (await app.http.get(`/api/v1/audit-entries?filter[record]=${id}&sort=createdAt`)).body;
  expect(data).toHaveLength(5);
  await revert(app, data[1].id);
  expect(await read(app, 'posts', id)).toMatchObject({ title: 'Second', translations: { de: { title: 'Zwei' } } });
});

test('a mistyped name in keep is refused, and so publishes nothing', async ({ app }) => {
  const { id } = await app.create(productFactory, { name: 'Lamp', status: 'published', price: '10' });
  const entry = await latestEntry(app, id);
  await patch(app, 'products', id, { name: 'Light', status: 'draft' });

  for (const name of ['staus', 'custom.none', 'translations.xx']) {
    const { status, body } = await revert(app, entry, `?keep=brand,${name}`);
    expect(status).toBe(400);
    expect(body.errors).toMatchObject([{ detail: expect.stringContaining(name), source: { parameter: 'keep' } }]);
  }
  expect(await read(app, 'products', id)).toMatchObject({ name: 'Light', status: 'draft' });

  const unchanged = 'categoryIds,custom,translations.de,sku,prices';
  expect(reasons(await revert(app, entry, `?keep=status,${unchanged}`))).toEqual([['status', 'kept']]);
  expect(await read(app, 'products', id)).toMatchObject({ name: 'Lamp', status: 'draft' });
});

test("a post's custom fields and related products go back, and its made excerpt follows", async ({ app }) => {
  await app.http.post('/api/v1/custom-fields', {
    data: { type: 'customFields', attributes: { on: 'posts', key: 'mood' } },
  });
  const [lamp, rug] = [await app.create(productFactory), await app.create(productFactory)];
  const postWith = (content, mood, products) => ({
    type: 'posts',
    attributes: { title: 'Rooms', content, custom: { mood } },
    relationships: { products: { data: products.map(({ id }) => ({ type: 'products', id })) } },
  });
  const { id } = (await app.http.post('/api/v1/posts', { data: postWith('<p>One</p>', 'calm', [rug, lamp]) })).body
    .data;
  const entry = await latestEntry(app, id);
  await app.http.patch(`/api/v1/posts/${id}`, { data: { id, ...postWith('<p>Two</p>', 'loud', [lamp]) } });

  expect(reasons(await revert(app, entry, '?dryRun=true&keep=products,custom'))).toHaveLength(2);
  expect(reasons(await revert(app, entry))).toEqual([]);

  const { attributes, relationships } = (await app.http.get(`/api/v1/posts/${id}?include=products`)).body.data;
  expect(attributes).toMatchObject({ excerpt: 'One', excerptIsMade: true, custom: { mood: 'calm' } });
  expect(relationships.products.data.map(({ id }) => id)).toEqual([rug.id, lamp.id]);
});

test("a product's variants go back with it, but not their stock", async ({ app }) => {
  const product = await app.create(productFactory, { price: '10', stock: 5 });
  const id = await variantOf(app, product);
  const gone = await app.command(CreateVariant, { productId: product.id, price: '30' });
  await patch(app, 'variants', id, { prices: { EUR: { price: '9' } } });
  await app.command(UpdateProduct, { id: product.id, name: 'Then' });
  const entry = await latestEntry(app, product.id);
  await patch(app, 'variants', id, { price: '12', stock: 2, prices: { EUR: { price: '11' } } });
  await app.command(DeleteVariant, { id: gone.id });
  await app.command(CreateVariant, { productId: product.id, price: '40' });

  expect(reasons(await revert(app, entry))).toEqual([
    [null, 'deletedSince'],
    [null, 'addedSince'],
  ]);
  expect(await read(app, 'variants', id)).toMatchObject({
    price: '10.00',
    stock: 2,
    prices: { EUR: { price: '9.00' } },
  });
});

test('every version of a price comes back as it was stored, whatever a sale showed', async ({ app }) => {
  const id = await variantOf(app, await app.create(productFactory, { price: '15' }));
  const steps = [
    [{ compareAtPrice: '20' }, ['15.00', '20.00', undefined]],
    [{ sale: { price: '8' }, compareAtPrice: '25' }, ['15.00', '25.00', '8.00']],
    [{ regularPrice: '20' }, ['20.00', '25.00', '8.00']],
    [{ regularPrice: '18', compareAtPrice: '30' }, ['18.00', '30.00', '8.00']],
    [{ sale: null, compareAtPrice: null }, ['18.00', null, undefined]],
    [{ regularPrice: '20', sale: { price: '7' } }, ['20.00', null, '7.00']],
  ];
  const entries = [];
  for (const [fields] of steps) {
    await app.command(UpdateVariant, { id, ...fields });
    entries.push(await latestEntry(app, id));
  }
  for (const from of entries)
    for (const [at, entry] of entries.entries()) {
      await revert(app, from);
      await revert(app, entry);
      const { regularPrice, sale } = await read(app, 'variants', id);
      const { compareAtPrice } = await app.command(UpdateVariant, { id, sale: null });
      expect([regularPrice, compareAtPrice, sale?.price]).toEqual(steps[at][1]);
    }
});

test('a taken slug and a deleted category are named, and the rest goes back', async ({ app }) => {
  const [kept, gone] = [await app.create(categoryFactory), await app.create(categoryFactory)];
  const { id } = await app.create(productFactory, {
    name: 'Lamp',
    slug: 'lamp',
    brand: 'Old',
    categoryIds: [kept.id, gone.id],
  });
  await patch(app, 'products', id, { translations: { de: { slug: 'lampe' } } });
  const entry = await latestEntry(app, id);
  await patch(app, 'products', id, {
    name: 'Rug',
    slug: 'rug',
    brand: 'New',
    translations: { de: { slug: 'teppich' } },
  });
  await app.command(UpdateProduct, { id, categoryIds: [] });
  await app.command(DeleteCategory, { id: gone.id });
  const rival = await app.create(productFactory, { slug: 'lamp' });
  await patch(app, 'products', rival.id, { translations: { de: { slug: 'lampe' } } });

  expect(Object.fromEntries(reasons(await revert(app, entry, '?keep=brand')))).toEqual({
    slug: 'taken',
    'translations.de.slug': 'taken',
    categoryIds: 'relatedDeleted',
    brand: 'kept',
  });
  const { data } = (await app.http.get(`/api/v1/products/${id}?include=categories`)).body;
  expect(data.attributes).toMatchObject({ name: 'Lamp', slug: 'rug', brand: 'New' });
  expect(data.relationships.categories.data).toEqual([{ type: 'categories', id: kept.id }]);
});

test('a refusal names its field and writes nothing', async ({ app }) => {
  const parent = await app.create(categoryFactory);
  const { id } = await app.create(categoryFactory, { name: 'Then', parentId: parent.id });
  const entry = await latestEntry(app, id);
  const move = (id, data) => app.http.patch(`/api/v1/categories/${id}/relationships/parent`, { data });
  await patch(app, 'categories', id, { name: 'Now' });
  await move(id, null);
  await move(parent.id, { type: 'categories', id });
  const { status, body } = await revert(app, entry);
  expect([status, body.errors[0].detail]).toEqual([409, expect.stringContaining('"Now: parentId" cannot go back')]);
  expect((await read(app, 'categories', id)).name).toBe('Now');
});

test('If-Match guards it, and a deleted record or version is refused', async ({ app }) => {
  const { id } = await app.create(postFactory, { title: 'First' });
  const entry = await latestEntry(app, id);
  const version = async () => ({ 'if-match': (await app.http.get(`/api/v1/posts/${id}`)).headers.etag });
  const stale = await version();
  await app.command(UpdatePost, { id, title: 'Second' });
  expect((await revert(app, entry, '', stale)).status).toBe(412);
  await app.command(DeletePost, { id });
  const deletion = await latestEntry(app, id);
  expect((await revert(app, entry)).status).toBe(409);
  await app.command(RestorePost, { id });
  expect((await revert(app, deletion)).status).toBe(409);
  expect((await revert(app, entry, '', await version())).status).toBe(200);
  expect((await read(app, 'posts', id)).title).toBe('First');
});

test("a post's related products go back, without one that is deleted", async ({ app }) => {
  const [kept, gone] = [await app.create(productFactory), await app.create(productFactory)];
  const { id } = await app.create(postFactory);
  const path = `/api/v1/posts/${id}/relationships/products`;
  const linkage = (...products) => products.map(({ id }) => ({ type: 'products', id }));
  await app.http.patch(path, { data: linkage(kept, gone) });
  const entry = await latestEntry(app, id);
  await app.http.patch(path, { data: [] });
  await app.http.delete(`/api/v1/products/${gone.id}`);
  expect(reasons(await revert(app, entry))).toEqual([['products', 'relatedDeleted']]);
  expect((await app.http.get(path)).body.data).toEqual(linkage(kept));
});
