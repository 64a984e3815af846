import * as c from 'shelfline/contracts';
import { swapService, test } from 'shelfline/testing';
import { expect } from 'vitest';
import { Hosts } from '../../domains/media/copying/hosts.ts';
import { runCopy } from '../../domains/media/copying/run-copy.ts';
import { oldShop, png } from '../media/old-shop.ts';

const allowing = (media = {}) => ({ config: { settings: { media: { allowPrivate: true, ...media } } } });
const ours = expect.stringMatching(/^\/api\/v1\/media\/files\//);
const productOf = async (app) => (await app.query(c.ListProducts, {})).items[0];

async function copyAll(app, options = {}) {
  const { id } = await app.command(c.QueueMediaCopy, {});
  await runCopy(id, app, { wait: async () => undefined, ...options });
  return (await app.query(c.GetMediaCopiesByIds, { ids: [id] }))[0];
}

test("an import's pictures are copied in the background, and the same file then changes and fetches nothing", async ({
  start,
}) => {
  const [app, shop] = [await start(allowing()), await oldShop()];
  await app.command(c.CreateCategory, { name: 'Not in the file', image: { url: `${shop.url}/99.png` } });
  const description = `<a href='${shop.url}/about'><img src='${shop.url}/31.png?a=1&#038;b=2'></a>`;
  const csv = `ID,Name,SKU,Regular price,Images,Description\n1,Mug,M,5,"${shop.url}/30.png, ${shop.url}/gone.png",${description}`;
  async function send(query, body = csv) {
    const { id } = (await app.http.post(`/api/v1/imports${query}`, body, { 'content-type': 'text/csv' })).body.data;
    await app.drain();
    app.clock.advance({ minutes: 1 });
    await app.runJobs();
    return (await app.query(c.GetImportsByIds, { ids: [id] }))[0].report.products;
  }

  await send('?copyImages=true&dryRun=true');
  expect(shop.requests).toEqual([]);
  await send('?copyImages=true');
  const product = await productOf(app);
  expect(product.images.map(({ url }) => url)).toEqual([ours, `${shop.url}/gone.png`]);
  expect(product.description).toMatch(/\/about"><img src="\/api\/v1\/media\/files\//);
  expect((await app.http.get('/api/v1/media-copies')).body.data).toMatchObject([
    {
      attributes: {
        status: 'finished',
        copied: 2,
        failures: [{ url: `${shop.url}/gone.png`, reason: 'The host answered 404' }],
      },
    },
  ]);

  for (const query of ['?copyImages=true', '']) expect(await send(query)).toMatchObject({ unchanged: 1 });
  expect(await send('', (await app.http.get('/api/v1/export')).text)).toMatchObject({ unchanged: 1 });
  expect(shop.requests.toSorted()).toEqual(['/30.png', '/31.png?a=1&b=2', '/gone.png']);
  expect(await productOf(app)).toEqual(product);
});

test('redirects are followed, waits are kept, and a picture that fails keeps its URL', async ({ start }) => {
  const app = await start(allowing({ maxFileBytes: 5000 }));
  let isBusy = true;
  const shop = await oldShop({
    '/moved': (response) => response.writeHead(302, { location: '/30.png' }).end(),
    '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
    '/page': (response) => response.end('Hello'),
    '/huge': async (response) => response.writeHead(200).end(Buffer.concat([await png(9), Buffer.alloc(9000)])),
    async '/cut'(response) {
      response.writeHead(200, { 'content-length': 4000 }).write(await png(8), () => response.destroy());
    },
    async '/busy'(response) {
      const wasBusy = isBusy;
      isBusy = false;
      response.writeHead(wasBusy ? 429 : 200, { 'retry-after': 7 }).end(await png(31));
    },
  });
  const urls = ['moved', 'busy', 'loop', 'page', 'huge', 'cut'].map((path) => `${shop.url}/${path}`);
  await app.command(c.CreateProduct, { name: 'Mug', images: urls.map((url) => ({ url })) });
  const waits = [];
  const copy = await copyAll(app, { wait: async (seconds) => waits.push(seconds) });

  expect(waits.toSorted()).toEqual([1, 4, 7]);
  expect((await productOf(app)).images.map(({ url }) => url)).toEqual([ours, ours, ...urls.slice(2)]);
  const reasons = urls.slice(2).map((url) => copy.failures.find((failure) => failure.url === url).reason);
  expect(reasons).toEqual(
    [/redirected/, /plain text/, /limit of 5000/, /failed/].map((text) => expect.stringMatching(text)),
  );
});

test('a host that never answers is given up', async ({ start }) => {
  const [app, shop] = [await start(allowing({ copyTimeoutMs: 30 })), await oldShop({ '/silent': () => undefined })];
  await app.command(c.CreateCategory, { name: 'Cups', image: { url: `${shop.url}/silent` } });
  expect((await copyAll(app)).failures).toMatchObject([{ reason: 'The picture did not arrive within 30 ms' }]);
});

test('private addresses are refused, by number and by name', async ({ start }) => {
  const { Resolver } = await import('../../domains/media/copying/services.ts');
  const [app, shop] = [await start({ swaps: [swapService(Resolver, async () => ['127.0.0.1'])] }), await oldShop()];
  const images = [shop.url, shop.url.replace('127.0.0.1', 'localhost')].map((url) => ({ url: `${url}/30.png` }));
  await app.command(c.CreateProduct, { name: 'Mug', images });
  const refusal = { reason: expect.stringContaining('SHELFLINE_MEDIA_ALLOW_PRIVATE') };
  expect((await copyAll(app)).failures).toMatchObject([refusal, refusal]);
  expect(shop.requests).toEqual([]);
});

test('an edit made during a fetch is kept, and an interrupted copy resumes without fetching again', async ({
  start,
}) => {
  const app = await start(allowing());
  const stop = new AbortController();
  const shop = await oldShop({
    async '/slow'(response) {
      await app.command(c.UpdateProduct, {
        id,
        images: [{ url: '/new.png' }, { url: `${shop.url}/slow`, alt: 'Edited' }],
      });
      stop.abort();
      response.end(await png(30));
    },
  });
  const { id } = await app.command(c.CreateProduct, { name: 'Mug', images: [{ url: `${shop.url}/slow` }] });
  expect(await copyAll(app, { signal: stop.signal })).toMatchObject({ status: 'queued', copied: 1 });
  await app.runJobs();
  expect((await productOf(app)).images).toEqual([
    { url: '/new.png', alt: null },
    { url: ours, alt: 'Edited' },
  ]);
  expect(shop.requests).toHaveLength(1);
});

test('a host gets four requests at a time', async () => {
  const hosts = new Hosts(async () => undefined);
  let [running, most] = [0, 0];
  async function attempt() {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
  }
  await Promise.all(Array.from({ length: 12 }, (_, at) => hosts.request(`http://127.0.0.1/${at}`, attempt)));
  expect(most).toBe(4);
});

test('a Shopify file that only adds images does not add a copied one again', async ({ start }) => {
  const [app, shop] = [await start(allowing()), await oldShop()];
  const send = (rows) => {
    const bytes = Buffer.from(`Handle,Title,Option1 Name,Option1 Value,Variant Price,Image Src,Variant Image\n${rows}`);
    return app.command(c.ImportFile, { file: { open: () => [bytes] } });
  };
  const whole = `mug,Mug,Size,L,5,${shop.url}/30.png,${shop.url}/31.png`;
  await send(whole);
  expect(await copyAll(app)).toMatchObject({ copied: 2, recordsUpdated: 2 });
  for (const rows of [whole, `mug,,,,,${shop.url}/30.png,`])
    expect(await send(rows)).toMatchObject({ products: { unchanged: 1 }, variants: { updated: 0 } });
  expect((await productOf(app)).images).toEqual([{ url: ours, alt: null }]);
});

test('a picture in a custom HTML field is copied, shown and kept', async ({ start }) => {
  const [app, shop] = [await start(allowing()), await oldShop()];
  await app.command(c.CreateCustomField, { on: 'products', key: 'care', label: 'Care', kind: 'html' });
  const attributes = { name: 'Mug', custom: { care: `<img src="${shop.url}/30.png">` } };
  const { id } = (await app.http.post('/api/v1/products', { data: { type: 'products', attributes } })).body.data;
  await copyAll(app);

  const [picture] = (await app.query(c.ListMedia, {})).items;
  const { data } = (await app.http.get(`/api/v1/products/${id}`)).body;
  expect(data.attributes.custom.care).toBe(`<img src="http://shop.test${picture.url}" />`);
  const sentBack = await app.http.patch(`/api/v1/products/${id}`, { data });
  expect(sentBack.body.data.attributes.updatedAt).toBe(data.attributes.updatedAt);
  expect((await app.query(c.GetMediaUsages, { id: picture.id })).items).toMatchObject([{ fields: ['custom.care'] }]);
});
