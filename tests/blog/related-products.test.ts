import { CreatePost, CreateProduct, DeleteProduct, PostUpdated, RestoreProduct } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

const linkage = (...products) => ({ data: products.map(({ id }) => ({ type: 'products', id })) });
const idsOf = (records) => records.map(({ id }) => id);
const product = (app, name, fields = {}) => app.command(CreateProduct, { name, status: 'published', ...fields });

async function postAbout(app, products, attributes = {}) {
  const { status, body } = await app.http.post('/api/v1/posts', {
    data: {
      type: 'posts',
      attributes: { title: 'Pans', published: true, ...attributes },
      relationships: { products: linkage(...products) },
    },
  });
  expect(status).toBe(201);
  return { id: body.data.id, url: `/api/v1/posts/${body.data.id}` };
}

const linked = async (http, url) => idsOf((await http.get(`${url}/relationships/products`)).body.data);

test('every way of writing keeps the order, and is in the history', async ({ app }) => {
  const [a, b, c] = [await product(app, 'A'), await product(app, 'B'), await product(app, 'C')];
  const { id, url } = await postAbout(app, [b, a]);
  expect(await linked(app.http, url)).toEqual([b.id, a.id]);

  const before = (await app.http.get(url)).body.data.attributes.updatedAt;
  const patched = await app.http.patch(url, {
    data: { type: 'posts', id, relationships: { products: linkage(a, b) } },
  });
  expect(patched.body.data.attributes.updatedAt > before).toBe(true);
  expect(app.published(PostUpdated).at(-1).changes).toEqual({
    products: { from: [b.id, a.id], to: [a.id, b.id] },
  });

  await app.http.post(`${url}/relationships/products`, linkage(c, a));
  await app.http.delete(`${url}/relationships/products`, linkage(b));
  expect(await linked(app.http, url)).toEqual([a.id, c.id]);
  const second = (await app.http.get(`${url}/products?page[size]=1&page[number]=2`)).body;
  expect([idsOf(second.data), second.meta.total]).toEqual([[c.id], 2]);

  const batch = await app.http.post(
    '/api/v1/operations',
    {
      'atomic:operations': [
        { op: 'add', data: { type: 'products', lid: 'new', attributes: { name: 'D' } } },
        {
          op: 'update',
          ref: { type: 'posts', id, relationship: 'products' },
          data: [{ type: 'products', lid: 'new' }],
        },
      ],
    },
    { 'content-type': 'application/vnd.api+json; ext="https://jsonapi.org/ext/atomic"' },
  );
  expect(await linked(app.http, url)).toEqual([batch.body['atomic:results'][0].data.id]);
});

test('an unknown product refuses the whole write', async ({ app }) => {
  const { id, url } = await postAbout(app, []);
  for (const unknown of [crypto.randomUUID(), 'nonsense']) {
    const { status, body } = await app.http.patch(url, {
      data: {
        type: 'posts',
        id,
        attributes: { title: 'Other' },
        relationships: { products: linkage({ id: unknown }) },
      },
    });
    expect([status, body.errors[0].source.pointer]).toEqual([404, '/data/relationships/products']);
  }
  expect((await app.http.get(url)).body.data.attributes.title).toBe('Pans');
});

test('the public learns nothing of hidden products or posts', async ({ app }) => {
  const [shown, gone] = [await product(app, 'Shown'), await product(app, 'Gone')];
  const hidden = [
    gone,
    await product(app, 'Draft', { status: 'draft' }),
    await product(app, 'Unlisted', { listed: false }),
    await product(app, 'Soon', { publishedAt: '2999-01-01T00:00:00Z' }),
  ];
  const { id, url } = await postAbout(app, [...hidden, shown]);
  await postAbout(app, [shown], { published: false });
  await app.command(DeleteProduct, { id: gone.id });
  const { http } = app.as('anonymous');

  for (const path of ['', '?include=products', '/products', '/relationships/products']) {
    const text = JSON.stringify((await http.get(url + path)).body);
    expect(hidden.filter((one) => text.includes(one.id))).toEqual([]);
    if (path) expect([text.includes(shown.id), text.includes('"total":1')]).toEqual([true, true]);
  }
  const reverse = (await http.get(`/api/v1/products/${shown.id}/posts`)).body;
  expect([idsOf(reverse.data), reverse.meta.total]).toEqual([[id], 1]);
  expect((await http.patch(`${url}/relationships/products`, linkage())).status).toBe(401);
});

test('staff who send a record back lose no link, not even to a deleted product', async ({ app }) => {
  const [a, gone, draft] = [
    await product(app, 'A'),
    await product(app, 'B'),
    await product(app, 'C', { status: 'draft' }),
  ];
  const { url } = await postAbout(app, [a, gone, draft]);
  const outdated = (await app.http.get(`${url}?include=products`)).body.data;
  await app.command(DeleteProduct, { id: gone.id });

  for (const data of [
    (await app.http.get(url)).body.data,
    (await app.http.get(`${url}?include=products`)).body.data,
    outdated,
  ]) {
    const { body } = await app.http.patch(url, { data });
    expect(body.data.attributes.updatedAt).toBe(outdated.attributes.updatedAt);
  }
  await app.http.patch(`${url}/relationships/products`, linkage(draft, a));
  await app.command(RestoreProduct, { id: gone.id });
  expect(await linked(app.http, url)).toEqual([draft.id, gone.id, a.id]);
});

test('the blog works without products', async ({ start }) => {
  const app = await start({ config: { disable: ['products', 'transfer'] } });
  const { id } = await app.command(CreatePost, { title: 'Alone' });
  expect(Object.keys((await app.http.get(`/api/v1/posts/${id}`)).body.data.relationships)).toEqual(['author']);
});
