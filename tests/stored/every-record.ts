import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import * as contracts from 'shelfline/contracts';
import { expect, onTestFinished } from 'vitest';
import { namesIn, reach, startShop } from '../reminders/stand-ins.ts';
import { everyDomain } from '../support/every-domain.ts';
import { item, wxr } from '../transfer/wxr.ts';

const password = 'a long enough password';
const shopFile =
  'ID,Type,SKU,Name,Published,Regular price,Categories,Tags,Cost\n7,simple,MUG-007,Crème mug,1,9.50,Дом > Kitchen,Sale,3\n';
const fileOf = (content) => ({ open: () => [Buffer.from(content)] });
const keyed = (key) => ({ authorization: `Bearer ${key}`, 'idempotency-key': 'first' });
const rug = { data: { type: 'products', attributes: { name: 'Rug', price: '120' } } };
const delivery = { reference: 'delivery-1', reason: 'Restock', lines: [{ sku: '007', delta: 1 }] };
const lists = ['categories', 'products', 'variants', 'posts', 'users', 'webhooks', 'custom-fields', 'synonyms'];
const paths = [
  ...lists,
  ...lists.map((type) => `${type}?filter[deleted]=true`),
  'api-keys',
  'phrases',
  'imports',
  'stock-adjustments',
  'deliveries',
  'audit-entries?page[size]=100',
];

async function openShop(start, database) {
  const received = [];
  const receiver = createServer(async (request, response) => {
    received.push({ headers: request.headers, body: await text(request) });
    response.end();
  });
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void receiver.close().closeAllConnections());
  const withWebhooks = ({ config }) =>
    start({
      config: {
        ...everyDomain,
        ...config,
        settings: { ...everyDomain.settings, ...config.settings, webhooks: { allowPrivate: true } },
      },
    });
  return {
    ...(await startShop(withWebhooks, {}, { database })),
    received,
    url: `http://127.0.0.1:${receiver.address().port}/`,
  };
}

async function served({ http }, asked) {
  return Object.fromEntries(
    await Promise.all(asked.map(async (path) => [path, (await http.get(`/api/v1/${path}`)).body.data])),
  );
}

/** Writes a store with every kind of record, some of it work that still waits. Returns what `checkEveryRecord` needs. */
export async function writeEveryRecord(start, database) {
  const { app, url } = await openShop(start, database);
  await app.command(contracts.ImportFile, { file: fileOf(wxr([item(1)])) });
  const webhook = await app.command(contracts.CreateWebhook, { url, events: ['blog.*'] });
  const { key } = await app.command(contracts.CreateApiKey, { name: 'Till', role: 'editor' });
  const author = await app.command(contracts.CreateUser, {
    name: 'Editor',
    email: 'editor@shop.test',
    role: 'editor',
    password,
    language: 'en_us',
    mailDaysBefore: 0,
  });
  const { headers } = await app.as('anonymous').http.post('/api/v1/session', { email: author.email, password });
  await app.command(contracts.DeleteUser, {
    id: (await app.command(contracts.CreateUser, { name: 'Gone', email: 'gone@shop.test' })).id,
  });

  await app.command(contracts.QueueImport, { file: fileOf(shopFile), fileName: 'shop.csv' });
  const category = await app.command(contracts.CreateCategory, { name: 'Lamps', icon: 'bulb', description: 'Light' });
  await app.command(contracts.UpdateCategory, { id: category.id, slug: 'lighting' });
  await app.command(contracts.DeleteCategory, {
    id: (await app.command(contracts.CreateCategory, { name: 'Gone' })).id,
  });
  const images = [{ url: '/lamp.jpg', alt: 'A lamp' }];
  const lamp = await app.command(contracts.CreateProduct, {
    name: 'Lamp',
    status: 'published',
    description: '<p>木製</p>',
    brand: 'Acme',
    images,
    categoryIds: [category.id],
  });
  await app.command(contracts.UpdateProduct, { id: lamp.id, slug: 'desk-lamp' });
  const variant = await app.command(contracts.CreateVariant, {
    productId: lamp.id,
    sku: '007',
    price: '99999999999.99',
    stock: -1,
    options: { Size: 'L', Color: 'Red' },
  });
  await app.command(contracts.DeleteVariant, {
    id: (await app.command(contracts.CreateVariant, { productId: lamp.id })).id,
  });
  await app.command(contracts.AdjustStock, delivery);
  const field = { on: 'products', filterable: true, searchable: true };
  await app.command(contracts.CreateCustomField, { ...field, key: 'shade', choices: ['Linen', 'Glass'] });
  await app.command(contracts.CreateCustomField, { ...field, key: 'cost', kind: 'number', public: false });
  await app.http.patch(`/api/v1/products/${lamp.id}`, {
    data: { type: 'products', id: lamp.id, attributes: { custom: { shade: 'Linen', cost: 4.5 } } },
  });
  for (const slug of ['lampe', 'leuchte'])
    await app.command(contracts.SetTranslations, {
      type: 'products',
      id: lamp.id,
      value: { de: { name: 'Leuchte', slug } },
    });
  await app.command(contracts.CreatePhrase, { locale: 'de', kind: 'optionName', original: 'Size', text: 'Größe' });
  await app.command(contracts.SetPrices, {
    id: variant.id,
    value: { JPY: { price: '1500', sale: { price: '1200' } } },
  });
  await app.command(contracts.CreateSynonymGroup, { words: ['lamp', 'lantern'] });
  const archived = await app.command(contracts.CreateProduct, { name: 'Gone', status: 'archived' });
  await app.command(contracts.DeleteProduct, { id: archived.id });
  await app.command(contracts.CreateProduct, {
    name: 'Today',
    status: 'published',
    publishedAt: '2030-01-01T20:00:00Z',
  });
  await app.command(contracts.CreateProduct, {
    name: 'Tomorrow',
    status: 'published',
    publishedAt: '2030-01-02T20:00:00Z',
  });
  const post = await app.command(contracts.CreatePost, {
    title: 'News',
    content: '<p>Opening hours</p>',
    published: true,
    authorId: author.id,
  });
  await app.command(contracts.UpdatePost, { id: post.id, slug: 'opening' });
  const answer = await app.http.post('/api/v1/products', rug, keyed(key));
  await reach(app, '2030-01-01T12:00Z');

  await app.command(contracts.QueueImport, { file: fileOf('name,price\nQueued,1\n') });
  await app.command(contracts.DeletePost, { id: (await app.command(contracts.CreatePost, { title: 'Gone' })).id });
  const secrets = { key, cookie: headers['set-cookie'].split(';')[0], webhook: webhook.secret };
  const facts = {
    secrets,
    webhookId: webhook.id,
    archivedId: archived.id,
    answer: answer.body,
    served: await served(app, paths),
  };
  await app.close();
  return facts;
}

/** Every record reads as it did, and everything that is not shown still does its job. */
export async function checkEveryRecord(start, database, { secrets, webhookId, archivedId, answer, served: then }) {
  const { app, url, received, mail } = await openShop(start, database);
  const guest = app.as('anonymous').http;
  const totalOf = async (path) => (await guest.get(`/api/v1/${path}`)).body.meta.total;

  expect(await served(app, Object.keys(then))).toMatchObject(then);
  for (const path of ['categories/by-slug/lamps', 'products/by-slug/lamp', 'posts/by-slug/news']) {
    expect((await guest.get(`/api/v1/${path}`)).status, path).toBe(301);
  }
  for (const path of [
    'products?filter[search]=creme',
    'products?filter[search]=%E6%9C%A8',
    'products?filter[tag]=sale',
    'products?filter[brand]=acme&filter[inStock]=false',
    'products?filter[category]=lighting',
    'posts?filter[search]=hours',
  ]) {
    expect(await totalOf(path), path).toBe(1);
  }
  // A store from before these domains has none of their records.
  if (then['custom-fields']) {
    const { data } = (await guest.get('/api/v1/products?filter[custom][shade]=linen')).body;
    expect(data.map(({ attributes }) => attributes.custom)).toEqual([{ shade: 'Linen' }]);
  }
  if (then.phrases) {
    expect((await guest.get('/api/v1/products/by-slug/lampe?locale=de')).status).toBe(301);
    const { data } = (await guest.get('/api/v1/products?filter[q]=leuchte&locale=de&currency=JPY')).body;
    expect(data).toMatchObject([{ attributes: { price: '1200', options: [{ name: 'Größe' }, { name: 'Color' }] } }]);
  }
  if (then.synonyms) expect(await totalOf('products?filter[q]=lantern')).toBe(1);
  if (then['stock-adjustments'])
    expect(await app.command(contracts.AdjustStock, delivery)).toMatchObject({ repeated: true });
  expect(await app.query(contracts.ListProducts, {})).toMatchObject({ total: then.products.length });
  expect((await guest.get('/api/v1/session', { cookie: secrets.cookie })).status).toBe(200);
  expect((await guest.post('/api/v1/session', { email: 'editor@shop.test', password })).status).toBe(200);
  expect((await guest.post('/api/v1/products', rug, keyed(secrets.key))).body).toEqual(answer);
  expect(await app.command(contracts.RestoreProduct, { id: archivedId })).toMatchObject({ status: 'archived' });
  const renamed = await app.command(contracts.ImportFile, {
    file: fileOf('ID,Type,Name,Regular price\n7,simple,Crème mug,9.50\n'),
  });
  expect(renamed.products).toEqual({ created: 0, updated: 0, unchanged: 1 });

  await app.command(contracts.UpdateWebhook, { id: webhookId, url });
  await reach(app, '2030-01-01T13:00Z');
  await reach(app, '2030-01-02T13:00Z');
  expect(await app.query(contracts.ListProducts, { slug: 'queued' })).toMatchObject({ total: 1 });
  expect(namesIn(mail)).toEqual([['Tomorrow']]);
  expect(received).toHaveLength(2);
  const [{ headers, body }] = received;
  const signing = createHmac('sha256', Buffer.from(secrets.webhook.replace('whsec_', ''), 'base64'));
  expect(headers['webhook-signature']).toBe(
    `v1,${signing.update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`).digest('base64')}`,
  );
}
