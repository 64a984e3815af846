import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory, variantFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { idsOf, refusalOf, test } from './client.ts';

async function crawl(api, start, afterEach = async (_page) => {}) {
  const ids = [];
  for (let url = `${start}&page[size]=2&page[after]=`; url; ) {
    const { data, links } = (await api.get(url)).body;
    ids.push(...idsOf(data));
    await afterEach(data);
    url = links.next;
  }
  return ids;
}

test('a crawl of variants or categories follows each sort, through ties and empty values', async ({ app, api }) => {
  const { id } = await app.create(productFactory, { price: null });
  await app.createMany(variantFactory, 7, (n) => ({
    ...{ productId: id, options: { Size: String(n) }, sku: n % 2 ? `S${n}` : null },
    ...{ price: n % 3 ? String(n % 3) : null, stock: n < 3 ? null : n % 2 },
  }));
  const [top] = await app.createMany(categoryFactory, 3);
  await app.createMany(categoryFactory, 4, { parentId: top.id });

  const sorts = ['', 'sku', '-sku', 'price,-stock', '-price', 'stock', '-createdAt'];
  const lists = [...sorts.map((sort) => `/variants?sort=${sort}`), `/products/${id}/variants?sort=`];
  for (const list of [...lists, '/categories?sort=', '/categories?sort=-depth,name']) {
    const all = idsOf((await api.get(list)).body.data);
    expect([all.length, await crawl(api, list)], list).toEqual([7, all]);
  }
});

test('deleting what was read makes a crawl skip nothing', async ({ app, api }) => {
  const categories = await app.createMany(categoryFactory, 5);
  const seen = await crawl(api, '/categories?sort=name', ([{ id }]) => api.delete(`/categories/${id}`));
  expect(seen).toEqual(idsOf(categories));
});

test.for([[['x', 0, 'a']], [[0, 0]], [[0, null, 'a']], [[0, 0, '\0']]])(
  'a cursor at %j is refused',
  async ([place], { api }) => {
    const cursor = Buffer.from(JSON.stringify(['depth,position', place, []])).toString('base64url');
    expect(refusalOf(await api.get(`/categories?page[after]=${cursor}`))).toEqual([400, 'page[after]']);
  },
);
