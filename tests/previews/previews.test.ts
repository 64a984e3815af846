import { CreatePreview, CreateVariant, DeletePost, DeleteProduct } from 'shelfline/contracts';
import { postFactory } from 'shelfline/factories/blog';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { createClient } from '../../src/client/index.ts';
import { withoutTokens } from '../../src/http/edge/previews.ts';
import { test } from '../support/every-domain.ts';

const tokenFor = async (app, recordType, { id }, rest = {}) =>
  (await app.command(CreatePreview, { recordType, recordId: id, ...rest })).token;
const read = (app, path, token) =>
  app.as('anonymous').http.get(`/api/v1${path}${path.includes('?') ? '&' : '?'}preview=${token}`);
const make = (app, attributes) => app.as('editor').http.post('/api/v1/previews', { data: { attributes } });

test('a token opens its draft product as the public would see it, and nothing else', async ({ app }) => {
  const category = await app.create(categoryFactory);
  const fields = { name: 'Lamp', status: 'draft', categoryIds: [category.id], properties: { cost: '3' }, price: '10' };
  const draft = await app.create(productFactory, fields);
  const other = await app.create(productFactory, { status: 'draft' });
  const disabled = await app.command(CreateVariant, { productId: draft.id, enabled: false });
  const attributes = { translations: { de: { name: 'Lampe', slug: 'lampe' } } };
  await app.http.patch(`/api/v1/products/${draft.id}`, { data: { type: 'products', id: draft.id, attributes } });
  const token = await tokenFor(app, 'products', draft);

  const { body } = await read(app, `/products/${draft.id}?include=variants,categories.products`, token);
  expect(body.data.attributes).toMatchObject({ name: 'Lamp', price: '10.00' });
  expect(Object.keys(body.data.attributes)).not.toContain('properties');
  expect(Object.keys(body.data.attributes)).not.toContain('translations');
  expect(body.included.map(({ type }) => type).sort()).toEqual(['categories', 'variants']);
  expect(body.included.find(({ type }) => type === 'categories').attributes.productsCount).toBe(0);
  expect(body.data.links.self).toContain(`preview=${token}`);
  const german = await read(app, '/products/by-slug/lampe?locale=de&currency=EUR', token);
  expect(german.body.data.attributes).toMatchObject({ name: 'Lampe', currency: 'EUR' });
  expect(german.body.data.attributes.slugs).toEqual({ en: 'lamp', de: 'lampe' });

  for (const path of ['/products', '/products?filter[q]=lamp', `/products?filter[id]=${draft.id}`, '/variants'])
    expect((await read(app, path, token)).body).toMatchObject({ data: [], meta: { total: 0 } });
  for (const path of [`/products/${other.id}`, `/variants/${disabled.id}`])
    expect((await read(app, path, token)).status).toBe(404);
  expect((await read(app, '/audit-entries', token)).status).toBe(401);
  expect((await app.http.get(`/api/v1/products/${other.id}?preview=${token}`)).status).toBe(404);
  await app.command(DeleteProduct, { id: draft.id });
  expect((await read(app, `/products/${draft.id}`, token)).status).toBe(404);
});

test('a scheduled post opens by id and slug, and no answer is cached or indexed', async ({ app }) => {
  const post = await app.create(postFactory, { slug: 'old', published: true, publishedAt: '2031-01-01T00:00:00Z' });
  await app.http.patch(`/api/v1/posts/${post.id}`, {
    data: { type: 'posts', id: post.id, attributes: { slug: 'new' } },
  });
  const token = await tokenFor(app, 'posts', post);
  const statuses = {
    [`/posts/${post.id}`]: 200,
    '/posts/by-slug/new': 200,
    '/posts/by-slug/old': 301,
    '/none': 404,
    '/posts?x=1': 400,
  };
  for (const [path, status] of Object.entries(statuses)) {
    const headers = { 'cache-control': 'private, no-store', 'x-robots-tag': 'noindex' };
    expect(await read(app, path, token)).toMatchObject({ status, headers });
  }
  expect((await read(app, '/posts', token)).body.meta.total).toBe(0);
  await app.command(DeletePost, { id: post.id });
  expect((await read(app, `/posts/${post.id}`, token)).status).toBe(404);
});

test('a token ends when it expires or is revoked, and cannot be altered', async ({ app }) => {
  const post = await app.create(postFactory, { published: false });
  const other = await app.create(postFactory, { published: false });
  const status = async (token) => (await read(app, `/posts/${post.id}`, token)).status;
  const short = await tokenFor(app, 'posts', post, { expiresIn: 60 });
  const long = await tokenFor(app, 'posts', post);
  for (const wrong of [
    '',
    'x',
    `${long}.`,
    long.slice(0, -1),
    long.replace(post.id, other.id),
    `${long}&preview=${long}`,
  ])
    expect(await status(wrong)).toBe(401);
  expect((await app.as('anonymous').http.get('/api/v1/posts', { authorization: `Bearer ${long}` })).status).toBe(401);
  app.clock.advance({ seconds: 59 });
  expect(await status(short)).toBe(200);
  app.clock.advance({ seconds: 1 });
  expect([await status(short), await status(long)]).toEqual([401, 200]);
  expect((await app.http.delete('/api/v1/previews')).status).toBe(204);
  expect([await status(await tokenFor(app, 'posts', post)), await status(long)]).toEqual([200, 401]);
});

test('a link is made for a record that it can open', async ({ app }) => {
  const { id } = await app.create(postFactory, { published: false });
  const { status, body } = await make(app, { recordType: 'posts', recordId: id });
  const { token, url, expiresAt } = body.data.attributes;
  expect([status, expiresAt]).toEqual([201, '2030-01-08T12:00:00.000Z']);
  expect(url.endsWith(`/api/v1/posts/${id}?preview=${token}`)).toBe(true);
  expect((await app.as('viewer').http.get(`/api/v1/previews/posts/${id}`)).body.meta).toMatchObject({
    public: false,
    canPreview: false,
  });
  expect((await make(app, { recordType: 'things', recordId: id })).status).toBe(422);
  expect((await make(app, { recordType: 'products', recordId: id })).status).toBe(404);
  expect((await make(app, { recordType: 'posts', recordId: id, expiresIn: 31 * 86_400 })).status).toBe(422);
});

test('the client makes a token and reads with it', async ({ start }) => {
  const key = 'a-key-that-is-long-enough-for-the-tests';
  const app = await start({ config: { adminKey: key } });
  const { id } = await app.create(postFactory, { title: 'Soon', published: false });
  const url = await app.listen();
  const { token } = await createClient({ url, key }).previews.create({ recordType: 'posts', recordId: id });
  expect(await createClient({ url }).posts.get(id, { query: { preview: token } })).toMatchObject({ title: 'Soon' });
});

test('a logged URL has no token, however its name is encoded', () => {
  expect(withoutTokens('/a?x=1&preview=b.c&%70review=d')).toBe('/a?x=1&preview=[redacted]&%70review=[redacted]');
});
