import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { defineDomain, defineScope } from 'shelfline';
import { ImportFile, ImportUpdated, ProductCreated, SaveProducts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { describe, expect, onTestFinished, vi } from 'vitest';
import { counts, importing } from './files.ts';

const csv = { 'content-type': 'text/csv' };
const shop = (rows, price = '5') =>
  [
    'ID,Type,Name,Published,Regular price',
    ...Array.from({ length: rows }, (_, at) => `${at + 1},simple,Mug ${at},1,${price}`),
  ].join('\n');

const send = (app, file, query = '', headers = {}) =>
  app.http.post(`/api/v1/imports${query}`, file, { ...csv, ...headers });
const stateOf = async (app, { body }) => (await app.http.get(`/api/v1/imports/${body.data.id}`)).body.data.attributes;
const totalOf = async (app, type) => (await app.http.get(`/api/v1/${type}`)).body.meta.total;
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

async function imported(app, file, query) {
  const response = await send(app, file, query);
  await app.drain();
  return stateOf(app, response);
}

/** A store where reads have a connection of their own, and several applications can meet. */
async function sharedStore() {
  const server = process.env.SHELFLINE_TEST_POSTGRES;
  if (server) {
    const schema = `test_${randomUUID().replaceAll('-', '')}`;
    const admin = new pg.Pool({ connectionString: server });
    await admin.query(`create schema ${schema}`);
    onTestFinished(() => admin.query(`drop schema ${schema} cascade`).then(() => admin.end()));
    const url = new URL(server);
    url.searchParams.set('options', `-c search_path=${schema}`);
    return { database: url.href, lockTimeoutMs: 20 };
  }
  const folder = mkdtempSync(join(tmpdir(), 'shelfline-imports-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return { database: join(folder, 'store.db'), lockTimeoutMs: 20 };
}

/** A domain that runs this before each batch of products is saved. */
function beforeBatch(run) {
  const { scope, guard } = defineScope({ name: 'watcher' });
  let batch = 0;
  return defineDomain({ ...scope, guards: [guard(SaveProducts, () => run(++batch))] });
}

/** Holds an import open before its second batch: while it prepares, or under the write lock, with the first one written. */
function gate(stage) {
  const [reached, opened] = [Promise.withResolvers(), Promise.withResolvers()];
  const domain = beforeBatch((batch) => {
    if (batch === 1 || (batch > 2 && batch < 10)) return undefined;
    // A batch whose rehearsal fails is saved under the lock, after all nine have been rehearsed.
    if (batch === 2 && stage === 'saving') throw new Error('Not yet');
    reached.resolve();
    return opened.promise;
  });
  return { domains: [domain], reached: reached.promise, open: opened.resolve };
}

async function beginUpload(app, headers = {}) {
  const upload = request(`${await app.listen()}/api/v1/imports`, {
    method: 'POST',
    headers: { authorization: `Bearer ${app.key}`, ...headers },
  });
  upload.on('error', () => undefined).flushHeaders();
  return upload;
}

test('a file is accepted, and imported as its sender', async ({ app }) => {
  const response = await send(app.as('editor'), shop(3), '?fileName=mugs.csv&source=north');

  expect(response.status).toBe(202);
  expect(response.headers.location).toBe(`http://shop.test/api/v1/imports/${response.body.data.id}`);
  expect(response.body.data).toMatchObject({
    attributes: { report: null },
    meta: { status: { value: 'queued', color: 'gray' } },
  });
  await app.drain();
  expect(await stateOf(app, response)).toMatchObject({
    status: 'succeeded',
    fileName: 'mugs.csv',
    fileBytes: shop(3).length,
    options: { source: 'north', dryRun: false },
    actor: { name: 'editor' },
    report: { products: counts(3) },
  });
  const actors = app.events.filter(({ name }) => name === ProductCreated.name).map(({ actor }) => actor.name);
  expect(actors).toEqual(['editor', 'editor', 'editor']);
});

test('files are imported in the order of their coming, whole', async ({ app }) => {
  const long = (price) => `ID,Name,Regular price,Description\n1,Mug,${price},${'é'.repeat(400_000)}`;
  for (const price of [1, 2, 3]) await send(app, long(price));
  await app.drain();

  const { body } = await app.http.get('/api/v1/products');
  expect(body.data.map(({ attributes }) => attributes.price)).toEqual(['3.00']);
  expect(body.data[0].attributes.description).toContain('é'.repeat(400_000));
  expect((await app.http.get('/api/v1/imports?filter[status]=succeeded')).body.meta.total).toBe(3);
});

test('a dry run and a refusal keep their reports, and write nothing else', async ({ app }) => {
  expect(await imported(app, shop(2), '?dryRun=true')).toMatchObject({
    status: 'succeeded',
    report: { products: counts(2) },
  });
  expect(await imported(app, `${shop(2)}\n9,simple,Cup,1,dear`)).toMatchObject({
    status: 'refused',
    report: { errors: [{ row: 4 }] },
  });
  expect(await imported(app, '')).toMatchObject({ status: 'refused' });
  expect(await totalOf(app, 'products')).toBe(0);
});

test('a stored report says how many errors it left out', async ({ app }) => {
  const { report } = await imported(app, shop(1200, 'dear'));
  expect([report.errors.length, report.omitted.errors]).toEqual([500, 700]);
});

test('map is given once for each column, and bad options are named', async ({ app }) => {
  const map = ['Weight, net=stock', 'Titel=name'];
  const { body } = await send(app, shop(1), `?${new URLSearchParams(map.map((text) => ['map', text]))}`);
  expect(body.data.attributes.options.map).toEqual(map);

  for (const parameter of ['decimal', 'dryRun', 'announcedBytes']) {
    expect(await send(app, shop(1), `?${parameter}=x`)).toMatchObject({
      status: 400,
      body: { errors: [{ source: { parameter } }] },
    });
  }
  expect((await send(app, shop(1), '', { 'content-type': 'multipart/form-data; boundary=x' })).text).toContain(
    '--data-binary',
  );
});

test('Prefer: wait gives the finished import', async ({ app }) => {
  const response = send(app, shop(2), '', { prefer: 'respond-async, wait=100' });
  await eventually(async () => expect(await totalOf(app, 'imports')).toBe(1));
  await app.drain();
  expect(await response).toMatchObject({ status: 201, body: { data: { attributes: { status: 'succeeded' } } } });
});

test.for([
  ['announced', { 'content-length': '1001' }, ''],
  ['sent', {}, 'x'.repeat(1001)],
])('too large a file is refused once that much is %s', async ([, headers, start], { start: startApp }) => {
  const app = await startApp({ config: { settings: { transfer: { maxFileBytes: 1000 } } } });
  const upload = await beginUpload(app, headers);
  upload.write(start);

  const [response] = await once(upload, 'response');
  upload.destroy();
  expect(response.statusCode).toBe(413);
  expect(await totalOf(app, 'imports')).toBe(0);
});

test('an upload under way holds up no write, and a broken one leaves nothing', async ({ start }) => {
  const app = await start({ config: { logLevel: 'info' } });
  const upload = await beginUpload(app, { 'x-request-id': 'broken' });
  // More than a socket buffers, so the server is reading when the write ends.
  await new Promise((resolve) => upload.write(Buffer.alloc(32 * 2 ** 20, 'a'), resolve));

  expect(await importing(app, shop(1))).toMatchObject({ products: counts(1) });
  upload.destroy();
  await eventually(() =>
    expect(app.logs).toContainEqual(expect.objectContaining({ requestId: 'broken', status: 422 })),
  );
  expect(await totalOf(app, 'imports')).toBe(0);
});

test('a fault of the server fails the import whole, with a reason', async ({ start }) => {
  const bug = beforeBatch((batch) => {
    if (batch >= 2) throw new Error('a secret detail');
  });
  const app = await start({ domains: [bug] });

  expect(await imported(app, shop(600))).toMatchObject({
    status: 'failed',
    reason: expect.stringContaining('Its log has the cause'),
  });
  expect(await totalOf(app, 'products')).toBe(0);
});

test('a file goes when its import ends, and the record after 30 days', async ({ app }) => {
  await send(app, shop(1));
  const statements = await app.statementsOf(() => app.drain());
  expect(statements.some(({ text }) => text.startsWith('delete from transfer_upload_pieces'))).toBe(true);
  const neverRun = await send(app, shop(2));

  app.clock.advance({ days: 29 });
  await app.runJobs();
  expect(await totalOf(app, 'imports')).toBe(2);
  expect(await stateOf(app, neverRun)).toMatchObject({
    status: 'failed',
    reason: expect.stringContaining('Send the file again'),
  });
  app.clock.advance({ days: 2 });
  await app.runJobs();
  await app.drain();
  expect([await totalOf(app, 'imports'), await totalOf(app, 'products')]).toEqual([1, 1]);
});

describe('while an import is held open', () => {
  async function held(start, stage = 'saving') {
    const config = await sharedStore();
    const { domains, reached, open } = gate(stage);
    const app = await start({ config, domains });
    const response = await send(app, shop(900));
    const drained = app.drain();
    await reached;
    return { app, config, response, open, drained };
  }

  test('reads are answered, and show its progress but not its products', async ({ start }) => {
    const { app, response, open, drained } = await held(start);

    const { status, progress } = await stateOf(app, response);
    const visible = await totalOf(app, 'products');
    open();
    await drained;
    expect({ status, visible, ...progress }).toMatchObject({
      status: 'running',
      visible: 0,
      stage: 'saving',
      total: 900,
    });
    expect(progress.done).toBeGreaterThan(0);
    expect(await stateOf(app, response)).toMatchObject({ status: 'succeeded', progress: null });
  });

  test('other imports and ordinary writes wait for it', async ({ start }) => {
    const { app, open, drained } = await held(start);

    const [second, direct] = [send(app, shop(901)), importing(app, shop(1))];
    const write = { data: { type: 'categories', attributes: { name: 'Cups' } } };
    const created = app.http.post('/api/v1/categories', write);
    open();
    const [response, report] = await Promise.all([second, direct, drained]);
    await app.drain();
    expect((await created).status).toBe(201);
    expect(report.products).toEqual(counts(0, 0, 1));
    expect((await stateOf(app, response)).report.products).toEqual(counts(1, 0, 900));
  });

  test('another instance neither fails nor repeats it', async ({ start }) => {
    const { config, response, open, drained } = await held(start);
    const other = await start({ config });
    other.clock.advance({ hours: 5 });

    const tried = other.drain();
    const created = other.http.post('/api/v1/categories', {
      data: { type: 'categories', attributes: { name: 'Cups' } },
    });
    open();
    await Promise.all([drained, tried]);
    expect((await created).status).toBe(201);
    expect(other.published(ImportUpdated)).toEqual([]);
    expect(await stateOf(other, response)).toMatchObject({ status: 'succeeded', report: { products: counts(900) } });
  });

  test('a write is answered while it prepares', async ({ start }) => {
    const { app, response, open, drained } = await held(start, 'reading');

    const created = await app.http.post('/api/v1/products', {
      data: { type: 'products', attributes: { name: 'Mug 7' } },
    });
    const { progress } = await stateOf(app, response);
    open();
    await drained;
    expect([created.status, progress]).toEqual([201, { stage: 'reading', done: 100, total: 900 }]);
    expect((await stateOf(app, response)).report.products).toEqual(counts(900));
    expect((await app.http.get('/api/v1/products/by-slug/mug-7')).body.data.id).toBe(created.body.data.id);
  });

  test.for(['reading', 'saving'])(
    'a shutdown while %s rolls it back, and the next start runs it',
    async (stage, { start }) => {
      const { app, config, response, open } = await held(start, stage);
      const closed = app.close();
      open();
      await closed;

      const next = await start({ config });
      expect([(await stateOf(next, response)).status, await totalOf(next, 'products')]).toEqual(['queued', 0]);
      await next.drain();
      expect(await stateOf(next, response)).toMatchObject({ status: 'succeeded', report: { products: counts(900) } });
    },
  );
});

test('progress counts every product, the bad ones too', async ({ app }) => {
  const seen = [];
  const file = { open: () => [Buffer.from(`${shop(2)}\n9,simple,Cup,1,dear`)] };
  await app.command(ImportFile, { file, skipInvalid: true, onProgress: (progress) => seen.push(progress) });
  expect([seen[0].stage, seen.at(-1)]).toEqual(['reading', { stage: 'saving', done: 3, total: 3 }]);
});
