import { once } from 'node:events';
import { existsSync, renameSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve, shelfline } from '../support/processes.ts';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';

const adminKey = 'a-key-that-is-long-enough-to-pass';
const category = JSON.stringify({ data: { type: 'categories', attributes: { name: 'Lamps' } } });
const headersFor = (key) => ({ authorization: `Bearer ${key}`, 'content-type': 'application/vnd.api+json' });
const post = (url, key) =>
  fetch(`${url}/api/v1/categories`, { method: 'POST', headers: headersFor(key), body: category });
const get = async (url, path) => (await fetch(`${url}/api/v1/${path}`)).json();

test('a first start prints a key once, which works until it is renewed', async () => {
  const cwd = scratchFolder();
  const first = await serve({ cwd });
  const [, key] = /Admin key.*: (\S+)/.exec(first.output.stdout);
  const { status, stderr } = await first.stop();

  expect(status).toBe(0);
  expect(stderr).not.toContain(key);
  expect(existsSync(join(cwd, 'data/shelfline.db'))).toBe(true);

  const second = await serve({ cwd });
  expect(second.output.stdout).not.toContain('Admin key');
  expect((await post(second.url, key)).status).toBe(201);

  const renewed = (await shelfline(['renew-admin-key'], { cwd })).stdout.trim();
  expect([(await post(second.url, key)).status, (await post(second.url, renewed)).status]).toEqual([401, 201]);
});

test('.env and shelfline.config.ts are read, and the demo fills only an empty store', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, '.env'), `SHELFLINE_ADMIN_KEY=${adminKey}\n`);
  writeFileSync(
    join(cwd, 'shelfline.config.ts'),
    "const database: string = 'shop.db';\nexport default { database };\n",
  );

  const first = await serve({ cwd, args: ['--demo'] });
  const roots = (await get(first.url, 'categories/tree')).data.map(({ attributes }) => attributes);
  expect(roots.map(({ name }) => name)).toEqual(['Electronics', 'Clothing', 'Books', 'Home & Garden']);
  expect(roots.filter(({ productsCount }) => productsCount > 0)).toHaveLength(4);
  expect(first.output.stdout).not.toContain('Admin key');
  expect((await post(first.url, adminKey)).status).toBe(201);
  expect(existsSync(join(cwd, 'shop.db'))).toBe(true);
  await first.stop();

  const second = await serve({ cwd, args: ['--demo'] });
  expect((await get(second.url, 'categories/tree')).data).toHaveLength(5);
  expect((await second.stop()).stderr).toContain('not empty');
});

test('a config that Node reads as CommonJS is refused with the way out, which works', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "type": "commonjs" }');
  writeFileSync(join(cwd, 'shelfline.config.ts'), 'export default {};');

  expect(await shelfline(['routes'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('end in .mts'),
  });
  renameSync(join(cwd, 'shelfline.config.ts'), join(cwd, 'shelfline.config.mts'));
  expect(await shelfline(['routes'], { cwd })).toMatchObject({ status: 0 });
});

test('a shutdown lets a request under way finish', async () => {
  const server = await serve({
    cwd: scratchFolder(),
    env: { SHELFLINE_ADMIN_KEY: adminKey, SHELFLINE_DATABASE: scratchDatabase() },
  });
  const slow = request(`${server.url}/api/v1/categories`, {
    method: 'POST',
    headers: { ...headersFor(adminKey), expect: '100-continue' },
  });
  await once(slow, 'continue');

  server.child.kill('SIGTERM');
  while (!server.output.stderr.includes('shutting down')) await once(server.child.stderr, 'data');
  const [response] = await once(slow.end(category), 'response');
  response.resume();

  expect(response.statusCode).toBe(201);
  expect((await server.ended).status).toBe(0);
});

test('what stops a start is said in a line, with status 1', async () => {
  const cwd = scratchFolder();
  const { port } = new URL((await serve({ cwd })).url);
  writeFileSync(join(cwd, 'letter.txt'), 'Dear reader, this is no database. '.repeat(20));

  for (const [env, words] of [
    [{ SHELFLINE_PORT: port }, 'the port is in use'],
    [{ SHELFLINE_DATABASE: 'letter.txt' }, 'Cannot open the store at letter.txt'],
    [{ SHELFLINE_DISABLE: 'categories' }, 'the domain categories is disabled'],
  ]) {
    const { status, stderr } = await shelfline(['serve'], { cwd, env });
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(new RegExp(`^shelfline: .*${words}.*\n$`)),
    });
  }
});
