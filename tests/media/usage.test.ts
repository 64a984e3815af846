import * as c from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { prune } from '../../domains/media/usage/prune.ts';
import { upload } from './old-shop.ts';

const api = '/api/v1';
const usagesOf = async (app, { id }) =>
  (await app.query(c.GetMediaUsages, { id })).items.map(({ type, fields, deleted }) => [type, fields.join(), deleted]);

test('our pictures gain their sizes and the present origin, and can be sent back', async ({ app }) => {
  const picture = await upload(app);
  const foreign = `https://other.test/api/v1/media/files/${'a'.repeat(64)}/1.png`;
  const html = (url) =>
    `<p>src="${picture.url}"</p><a href="${url}"><img src="${url}" srcset="${url} 1x, /b.png 2x" /></a>`;
  const old = `https://former.test/shop${picture.url}`;
  const { id, updatedAt } = await app.command(c.CreateProduct, {
    name: 'Mug',
    description: html(old),
    images: [{ url: old, alt: 'Side' }, { url: foreign }],
  });

  const { data } = (await app.http.get(`${api}/products/${id}`)).body;
  const url = `http://shop.test${picture.url}`;
  const srcset = picture.srcset.replaceAll('/api/', 'http://shop.test/api/');
  expect(data.attributes.images).toEqual([
    { url, alt: 'Side', width: 400, height: 20, srcset, placeholder: picture.placeholder },
    { url: foreign, alt: null },
  ]);
  expect(data.attributes.description).toBe(html(url));
  expect((await app.http.patch(`${api}/products/${id}`, { data })).body.data.attributes.updatedAt).toBe(updatedAt);

  const attributes = { name: 'Cups', image: data.attributes.images[0] };
  const category = (await app.http.post(`${api}/categories`, { data: { type: 'categories', attributes } })).body.data;
  const [stored] = await app.query(c.GetCategoriesByIds, { ids: [category.id] });
  expect(stored.image).toStrictEqual({ url: picture.url, alt: 'Side' });

  const exported = await app.http.get(`${api}/export`);
  expect(exported.text).toContain(url);
  expect(exported.text).not.toContain('former.test');
});

test('a variant with no SKU is named by its options among the usages', async ({ app }) => {
  const { id, url } = await upload(app);
  const product = await app.command(c.CreateProduct, { name: 'Mug' });
  await app.command(c.CreateVariant, { productId: product.id, options: { Color: 'Red', Size: 'L' }, image: { url } });
  expect((await app.query(c.GetMediaUsages, { id })).items).toMatchObject([{ label: 'Red / L' }]);
});

test('the category tree shows our pictures', async ({ app }) => {
  const { url } = await upload(app);
  await app.command(c.CreateCategory, { name: 'Cups', image: { url } });
  const [root] = (await app.as('anonymous').http.get(`${api}/categories/tree`)).body.data;
  expect(root.attributes.image).toMatchObject({ url: `http://shop.test${url}`, width: 400 });
});

test('a page asks for its pictures once, and not at all when none is ours', async ({ app }) => {
  const asked = async () =>
    (await app.statementsOf(() => app.http.get(`${api}/products`))).filter(({ text }) => text.includes('media_'));
  await app.command(c.CreateProduct, { name: 'Plain', images: [{ url: 'https://other.test/a.png' }] });
  expect(await asked()).toHaveLength(0);
  for (const width of [30, 31, 32])
    await app.command(c.CreateProduct, { name: `P${width}`, images: [{ url: (await upload(app, width)).url }] });
  expect(await asked()).toHaveLength(1);
});

test.for(['never', 'before', 'after'])('usages are exact when they are indexed %s', async (when, { app }) => {
  const picture = await upload(app);
  const image = { url: picture.url };
  const index = async (moment) => {
    app.clock.advance({ minutes: 1 });
    if (when === moment) await app.runJobs();
  };
  await index('before');
  const product = await app.command(c.CreateProduct, { name: 'Mug', images: [image] });
  await app.command(c.CreateVariant, { productId: product.id, options: { Size: 'L' }, image });
  const category = await app.command(c.CreateCategory, { name: 'Cups', image });
  const post = await app.command(c.CreatePost, { title: 'News', content: `<img src="${picture.url}">` });
  await app.command(c.DeleteProduct, { id: product.id });
  await index('after');

  expect(await usagesOf(app, picture)).toEqual([
    ['categories', 'image', false],
    ['posts', 'content', false],
    ['products', 'images', true],
    ['variants', 'image', true],
  ]);
  const refused = await app.http.delete(`${api}/media/${picture.id}`);
  expect([refused.status, refused.body.errors[0].detail]).toEqual([
    409,
    expect.stringContaining(`News (posts/${post.id})`),
  ]);
  expect((await app.as('viewer').http.get(`${api}/media/${picture.id}/usages`)).body.meta.total).toBe(4);
  expect((await app.as('anonymous').http.get(`${api}/media/${picture.id}/usages`)).status).toBe(401);

  await app.command(c.UpdateCategory, { id: category.id, image: null });
  await app.command(c.DeletePost, { id: post.id });
  expect((await usagesOf(app, picture)).map(([type, , deleted]) => deleted && type)).toEqual([
    'posts',
    'products',
    'variants',
  ]);
});

test('prune removes only what has been unused for the grace period', async ({ app }) => {
  const [used, unused, released, deleted] = [
    await upload(app, 30),
    await upload(app, 31),
    await upload(app, 32),
    await upload(app, 33),
  ];
  await app.command(c.CreateCategory, { name: 'Kept', image: { url: used.url } });
  const { id } = await app.command(c.CreateCategory, { name: 'Changed', image: { url: released.url } });
  await app.command(c.DeleteMedia, { id: deleted.id });
  expect(await prune(app, {})).toEqual({ pictures: [], strays: [] });

  app.clock.advance({ days: 8 });
  await app.command(c.UpdateCategory, { id, image: null });
  const planned = await prune(app, { dryRun: true });
  expect([planned.pictures.map(({ id }) => id), planned.strays.map(({ hash }) => hash)]).toEqual([
    [unused.id],
    [deleted.hash],
  ]);
  expect(await prune(app, {})).toEqual(planned);
  expect(await prune(app, {})).toEqual({ pictures: [], strays: [] });
  expect((await app.http.get(used.url)).status).toBe(200);

  // What comes into use, or is uploaded again, after it was found is kept.
  app.clock.advance({ days: 8 });
  expect((await app.query(c.FindUnusedMedia, {})).pictures).toMatchObject([{ id: released.id }]);
  await app.command(c.UpdateCategory, { id, image: { url: released.url } });
  expect(await app.command(c.PruneMedia, { id: released.id })).toBe(false);
  await upload(app, 33);
  expect(await app.command(c.RemoveMediaFiles, { hash: deleted.hash })).toBe(false);
});

test('uploading an unused picture again starts its grace period anew', async ({ app }) => {
  const { id } = await upload(app);
  app.clock.advance({ days: 8 });
  expect((await app.query(c.FindUnusedMedia, {})).pictures).toMatchObject([{ id }]);

  await upload(app);
  expect(await app.command(c.PruneMedia, { id })).toBe(false);
  app.clock.advance({ days: 6 });
  expect(await prune(app, {})).toEqual({ pictures: [], strays: [] });
  app.clock.advance({ days: 2 });
  expect((await prune(app, {})).pictures).toMatchObject([{ id }]);
});

test('a scan reaches every page of live and deleted records', async ({ app }) => {
  const picture = await upload(app);
  await app.transaction(async () => {
    for (const name of ['Live', 'Deleted']) {
      const { id } = await app.command(c.CreateProduct, { name });
      for (let size = 0; size < 105; size++)
        await app.command(c.CreateVariant, {
          productId: id,
          options: { Size: `${size}` },
          image: { url: picture.url },
        });
      if (name === 'Deleted') await app.command(c.DeleteProduct, { id });
    }
  });
  expect((await app.query(c.GetMediaUsages, { id: picture.id })).total).toBe(210);
});
