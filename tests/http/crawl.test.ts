import { CreateVariant } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { everyDomain } from '../support/every-domain.ts';
import { clientOf, root, test } from './client.ts';

function linksIn({ links, data, included = [] }) {
  const resources = [...[data ?? []].flat(), ...included];
  const relationships = resources.flatMap((resource) => Object.values(resource.relationships ?? {}));
  return [{ links }, ...resources, ...relationships].flatMap((holder) =>
    Object.values(holder.links ?? {}).filter(Boolean),
  );
}

/** Follows every link, and gives the text of each response by its URL. */
async function crawl(client, starts) {
  const queue = new Set(starts);
  const texts = new Map();
  for (const url of queue) {
    const { status, body, text } = await client.get(url);
    expect(status, url).toBe(200);
    const id = /\/([0-9a-f-]{36})$/.exec(url)?.[1];
    if (id) expect(body.data.id, url).toBe(id);
    for (const link of linksIn(body)) queue.add(link);
    texts.set(url, text);
  }
  return texts;
}

test.for(['anonymous', 'admin'])('every link that %s is given works', async (who, { app }) => {
  const home = await app.create(categoryFactory, { name: 'Дом' });
  const [lamps] = await app.createMany(categoryFactory, 2, { parentId: home.id });
  const categoryIds = [lamps.id];
  const lamp = await app.create(productFactory.published(), { categoryIds, price: '5' });
  await app.transaction(async () => {
    for (let size = 0; size < 101; size++)
      await app.command(CreateVariant, { productId: lamp.id, options: { Size: String(size) } });
  });
  const hidden = [
    await app.create(productFactory.draft(), { categoryIds, price: '5' }),
    await app.create(productFactory.published(), { categoryIds, price: '5', publishedAt: '2999-01-01T00:00:00Z' }),
  ];
  const client = clientOf(app.as(who));
  const { resources } = (await client.get(root)).body.meta;

  const texts = await crawl(client, [
    ...[resources.categories, resources.products, resources.variants],
    '/categories?page[size]=1&sort=-name&include=parent,ancestors,subcategories,products.variants',
    '/categories/tree?include=products',
    `/categories/by-slug/${encodeURIComponent(home.slug)}`,
    `/products?page[size]=1&filter[category]=${encodeURIComponent(home.slug)}&include=categories,variants`,
  ]);

  expect([...texts.keys()]).toEqual(
    expect.arrayContaining([
      `${root}/categories/${lamps.id}/relationships/ancestors`,
      `${root}/products/${lamp.id}/variants?page%5Bnumber%5D=2&page%5Bsize%5D=100`,
      `${root}/variants?page%5Bnumber%5D=3`,
    ]),
  );
  const everything = [...texts.values()].join();
  for (const { id } of hidden) expect(everything.includes(id)).toBe(who === 'admin');
});

test.for(['anonymous', 'admin'])(
  'every link that %s is given in a locale and a currency works',
  async (who, { start }) => {
    const app = await start({ config: everyDomain });
    const staff = clientOf(app);
    const add = async (type, attributes, relationships = undefined) =>
      (await staff.post(`/${type}`, { data: { type, attributes, relationships } })).body.data.id;
    const home = await add('categories', { name: 'Home', translations: { de: { name: 'Heim', slug: 'heim' } } });
    const lamp = await add(
      'products',
      { name: 'Lamp', status: 'published', translations: { de: { name: 'Leuchte' } } },
      { categories: { data: [{ type: 'categories', id: home }] } },
    );
    await add(
      'variants',
      { options: { Size: 'L' }, price: '5', prices: { JPY: { price: '700' } } },
      { product: { data: { type: 'products', id: lamp } } },
    );
    await add('phrases', { locale: 'de', kind: 'optionName', original: 'Size', text: 'Größe' });
    await add('posts', { title: 'News', published: true, translations: { de: { title: 'Neues' } } });
    const paths = ['/products?withFacets=true&', '/categories/by-slug/heim?', '/categories/tree?', '/posts?'];

    const texts = await crawl(clientOf(app.as(who)), [
      ...paths.map((path) => `${path}locale=de&currency=JPY`),
      ...(who === 'admin' ? ['/phrases', '/texts'] : []),
    ]);

    const everything = [...texts.values()].join();
    for (const shown of ['Heim', 'Leuchte', 'Größe', 'Neues', '"700"']) expect(everything).toContain(shown);
    expect(everything.includes('"translations"')).toBe(who === 'admin');
  },
);
