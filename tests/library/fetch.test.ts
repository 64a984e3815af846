import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { createApp, defineDomain, defineRoute, defineScope } from 'shelfline';
import { anyone, CategoryCreated, CreateCategory, CreateUser, command, query, z } from 'shelfline/contracts';
import { expect, onTestFinished, test } from 'vitest';
import { launch, repository } from '../support/processes.ts';
import { scratchDatabase } from '../support/scratch.ts';

const adminKey = 'a-key-that-is-long-enough-to-pass';
const root = 'https://example.com/shop/api/v1';
const asAdmin = { authorization: `Bearer ${adminKey}`, 'content-type': 'application/vnd.api+json' };
const signature = { permission: anyone, input: z.object({}), output: z.void() };
const [Look, Take] = [query('probe.look', signature), command('probe.take', signature)];
const { scope, handle, subscribe, job, task } = defineScope({ name: 'probe' });

async function open({ reply, parts, ...config } = {}) {
  const probe = defineDomain({
    ...scope,
    handlers: [handle(Look, () => {}), handle(Take, () => {})],
    routes: [
      defineRoute({ name: 'probe:look', method: 'GET', path: '/probe', message: Look, reply }),
      defineRoute({ name: 'probe:take', method: 'POST', path: '/probe', message: Take, streamsBody: true, reply }),
    ],
    ...parts,
  });
  const settings = { database: scratchDatabase(), logLevel: 'silent', publicUrl: 'https://example.com/shop', adminKey };
  const app = await createApp({ ...settings, domains: [probe], ...config });
  onTestFinished(() => app.close());
  return {
    app,
    send: (path, init, client) => app.fetch(new Request(root + path, { duplex: 'half', ...init }), client),
  };
}

const bytes = (body) => ({ headers: { 'content-type': 'application/octet-stream' }, body });
const emptyStream = () => new ReadableStream({ start: (controller) => controller.close() });

test('a record is written, read and deleted under the path of the public URL', async () => {
  const { app, send } = await open();
  const body = JSON.stringify({ data: { type: 'categories', attributes: { name: 'Лампы' } } });

  const created = await send('/categories', { method: 'POST', headers: asAdmin, body });
  const { id, attributes } = (await created.json()).data;
  const path = `/categories/${id}`;
  expect([created.status, created.headers.get('location'), attributes.name]).toEqual([201, root + path, 'Лампы']);

  const head = await send(path, { method: 'HEAD' });
  expect([head.status, head.body, head.headers.has('connection')]).toEqual([200, null, false]);
  expect((await send(path, { headers: { 'if-none-match': head.headers.get('etag') } })).status).toBe(304);
  expect((await app.fetch(new Request(`https://example.com/api/v1${path}`)).then(drained)).status).toBe(200);
  const { authorization } = asAdmin;
  expect((await send(path, { method: 'DELETE', headers: { authorization }, body: emptyStream() })).status).toBe(204);

  const zipped = await send('/openapi.json', { headers: { 'accept-encoding': 'gzip' } });
  expect(JSON.parse(gunzipSync(await zipped.arrayBuffer())).servers).toEqual([{ url: 'https://example.com/shop' }]);
});

const drained = (response) => response.arrayBuffer().then(() => response);

test('a session cookie goes out and comes back', async () => {
  const { app, send } = await open();
  const user = { email: 'editor@example.com', password: 'a long password' };
  await app.command(CreateUser, { name: 'Editor', ...user });

  const headers = { 'content-type': 'application/json', origin: 'https://example.com' };
  const [cookie] = (
    await send('/session', { method: 'POST', headers, body: JSON.stringify(user) })
  ).headers.getSetCookie();

  expect(cookie).toContain('; Secure');
  const { data } = await (await send('/session', { headers: { cookie: cookie.split(';')[0] } })).json();
  expect(data.attributes.email).toBe(user.email);
});

test('each address has a rate limit of its own', async () => {
  const { send } = await open({ rateLimit: 1 });
  const statusFor = async (address) => (await send('/products', {}, { address })).status;

  expect([await statusFor('192.0.2.1'), await statusFor('192.0.2.1'), await statusFor('192.0.2.2')]).toEqual([
    200, 429, 200,
  ]);
});

test('a body is answered while it still arrives', async () => {
  const { send } = await open({ reply: (_, { stream }) => bytes(stream.pipe(new PassThrough())) });
  const upload = new PassThrough();
  upload.write('first');

  const reader = (await send('/probe', { method: 'POST', body: Readable.toWeb(upload) })).body.getReader();

  expect(Buffer.from((await reader.read()).value).toString()).toBe('first');
  upload.end('second');
  expect(Buffer.from((await reader.read()).value).toString()).toBe('second');
  expect((await reader.read()).done).toBe(true);
});

test('an endless body is refused at the limit', async () => {
  const { send } = await open({ maxBodyBytes: 1024 });
  const body = new ReadableStream({ pull: (controller) => controller.enqueue(Buffer.alloc(65_536, ' ')) });

  expect((await send('/categories', { method: 'POST', headers: asAdmin, body }).then(drained)).status).toBe(413);
});

test('an endless response waits for its reader, and stops when that cancels', async () => {
  let chunks = 0;
  const source = new Readable({ read: () => source.push(Buffer.alloc(65_536, chunks++)) });
  const { send } = await open({ reply: () => bytes(source) });

  const response = await send('/probe');
  await send('/products').then(drained);
  expect(chunks).toBeLessThan(20);

  await response.body.cancel();
  await expect.poll(() => source.destroyed).toBe(true);
});

test('a response whose source fails is an error, and not a short body', async () => {
  const source = new PassThrough();
  source.write('start');
  const { send } = await open({ reply: () => bytes(source) });

  const response = await send('/probe');
  source.destroy(new Error('No more'));

  await expect(response.text()).rejects.toThrow();
});

test('an abort rejects with its reason, and the route sees the client go', async () => {
  const arrived = Promise.withResolvers();
  const { send } = await open({ reply: (_, request) => new Promise(() => arrived.resolve(request)) });
  const controller = new AbortController();

  const answer = send('/probe', { signal: controller.signal });
  const { isAbandoned } = await arrived.promise;
  expect(isAbandoned()).toBe(false);
  controller.abort(new Error('Gone'));

  await expect(answer).rejects.toThrow('Gone');
  await expect.poll(isAbandoned).toBe(true);
  await expect(send('/probe', { signal: controller.signal })).rejects.toThrow('Gone');
});

test('closing lets a request under way finish, and refuses the next', async () => {
  const { app, send } = await open();
  const upload = new PassThrough();
  upload.write('{"data":');
  const answer = send('/categories', { method: 'POST', headers: asAdmin, body: Readable.toWeb(upload) });

  const closed = app.close();
  await expect(send('/products')).rejects.toThrow('The app is closed');
  upload.end('{"type":"categories","attributes":{"name":"Lamps"}}}');

  expect((await answer.then(drained)).status).toBe(201);
  await closed;
});

test('workers run tasks once, then jobs and the events that waited', async () => {
  const [heard, ran] = [Promise.withResolvers(), Promise.withResolvers()];
  const parts = {
    subscribers: [subscribe('listen', [CategoryCreated], ({ label }) => heard.resolve(label))],
    jobs: [job('tick', 60, () => ran.resolve('ran'))],
    onServe: task(() => 'Ready'),
  };
  const { app } = await open({ parts });
  await app.command(CreateCategory, { name: 'Lamps' });

  const [first, second] = await Promise.all([app.startWorkers(), app.startWorkers()]);

  expect([first.notices.includes('Ready'), second.notices]).toEqual([true, []]);
  expect([await heard.promise, await ran.promise]).toEqual(['Lamps', 'ran']);
});

test('workers alone keep a process alive until it closes the app', async () => {
  const program = `
    import { createApp } from 'shelfline';
    const app = await createApp({ database: process.argv[1] });
    await app.startWorkers();
    process.once('SIGTERM', () => app.close().then(() => console.log('closed')));
    console.log('working');`;
  const args = ['--conditions=shelfline-source', '--input-type=module', '-e', program, scratchDatabase()];
  const { child, ended } = launch(process.execPath, args, { cwd: repository });
  await once(child.stdout, 'data');

  child.kill('SIGTERM');

  expect(await ended).toMatchObject({ status: 0, stdout: 'working\nclosed\n' });
});
