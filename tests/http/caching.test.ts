import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { productFactory } from 'shelfline/factories/products';
import { expect } from 'vitest';
import { productDocument, test, unknownId } from './client.ts';

const description = `<p>${'Oak and brass. '.repeat(200)}</p>`;
const gzip = { 'accept-encoding': 'gzip' };

/** `fetch` would undo the compression. */
const send = (url, headers, method = 'GET') =>
  new Promise((resolve, reject) => {
    const read = async (response) => resolve({ headers: response.headers, bytes: await buffer(response) });
    request(url, { method, headers }, read).on('error', reject).end();
  });

test.for([
  ['/products', 'gzip', 'gzip', gunzipSync],
  ['/products', 'gzip;q=0.5, br', 'br', brotliDecompressSync],
  ['/products', 'gzip;q=0, zstd', undefined, (bytes) => bytes],
  ['/export', 'gzip', 'gzip', gunzipSync],
  ['/export', 'br', 'br', brotliDecompressSync],
  ['/openapi.json', 'gzip', 'gzip', gunzipSync],
])('%s with Accept-Encoding: %s', async ([path, accepted, coding, decode], { app }) => {
  await app.create(productFactory, { description });
  const url = `${await app.listen()}/api/v1${path}`;
  const authorization = `Bearer ${app.key}`;
  const plain = await send(url, { authorization });
  const { headers, bytes } = await send(url, { authorization, 'accept-encoding': accepted });
  const head = await send(url, { authorization, 'accept-encoding': accepted }, 'HEAD');

  expect([plain.headers['content-encoding'], headers['content-encoding']]).toEqual([undefined, coding]);
  expect(decode(bytes).toString()).toBe(plain.bytes.toString());
  expect(headers.vary).toContain('Accept-Encoding');
  for (const name of ['content-encoding', 'content-length', 'etag']) expect(head.headers[name]).toBe(headers[name]);
});

test('small responses, answers to writes and reads for another site are not compressed', async ({ app }) => {
  const forAnother = { ...gzip, cookie: 'shelfline_session=x', 'sec-fetch-site': 'cross-site' };
  const responses = [
    await app.http.get('/api/v1/categories', gzip),
    await app.http.post('/api/v1/products', productDocument({ name: 'Desk', price: 5, description }), gzip),
    await app.http.get('/api/v1/products', forAnother),
  ];
  expect(responses.map(({ status }) => status)).toEqual([200, 201, 200]);
  expect(responses.filter(({ headers }) => headers['content-encoding'])).toEqual([]);
});

test('a list answers 304 until it changes', async ({ app, guest }) => {
  const { etag } = (await guest.get('/products')).headers;
  expect(await guest.get('/products', { 'if-none-match': etag })).toMatchObject({ status: 304, headers: { etag } });
  await app.create(productFactory, { status: 'published' });
  expect((await guest.get('/products', { 'if-none-match': etag })).status).toBe(200);
});

test('a compressed record has an ETag of its own, which revalidates it and guards its edit', async ({ app, api }) => {
  const { id } = await app.create(productFactory, { description });
  const at = `/products/${id}`;
  const { etag } = (await app.http.request('HEAD', `/api/v1${at}`, undefined, gzip)).headers;
  const cached = await api.get(at, { ...gzip, 'if-none-match': etag });

  expect([cached.status, cached.headers.etag, cached.headers['content-encoding']]).toEqual([304, etag, undefined]);
  expect((await api.get(at, { 'if-none-match': etag })).status).toBe(200);
  expect((await api.patch(at, productDocument({ id, name: 'Desk' }), { 'if-match': etag })).status).toBe(200);
});

test('only successful anonymous reads of the API are offered to a CDN', async ({ start }) => {
  const shared = 'public, s-maxage=60';
  const app = await start({ config: { publicCacheControl: shared } });
  const { http } = app.as('anonymous');
  const ruleFor = async (...asked) => (await http.get(...asked)).headers['cache-control'];
  const { etag } = (await http.get('/api/v1/products')).headers;

  expect(await ruleFor('/api/v1/products')).toBe(shared);
  expect(await ruleFor('/api/v1/products', { 'if-none-match': etag })).toBe(shared);
  expect(await ruleFor(`/api/v1/products/${unknownId}`)).toBeUndefined();
  expect(await ruleFor('/api/v1/users')).toBeUndefined();
  expect(await ruleFor('/health')).toBe('no-store');
  for (const credentials of [{ authorization: `Bearer ${app.key}` }, { cookie: 'shelfline_session=x' }])
    expect(await ruleFor('/api/v1/products', credentials)).toBe('private, no-store');
});
