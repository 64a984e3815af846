import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { freshCheckout } from '../support/checkout.ts';
import { launch, listening, repository, serve, shelfline } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { reportsTuning, tuned } from '../support/tuning.ts';

// These run as a user would: on the machine's own Node, not on the one that npm scripts find in node_modules.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const env = { PATH, npm_config_prefer_offline: 'true' };
const node = execFileSync('node', ['-p', 'process.execPath'], { env, encoding: 'utf8' }).trim();
const nodeMajor = Number.parseInt(execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }), 10);

async function npm(cwd, ...args) {
  const { status, stdout, stderr } = await launch('npm', args, { cwd, env }).ended;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const sources = {
  async 'a tarball'() {
    const checkout = freshCheckout();
    await npm(checkout, 'ci', '--ignore-scripts');
    await npm(checkout, 'pack');
    return join(
      checkout,
      readdirSync(checkout).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': async () => `git+${pathToFileURL(freshCheckout())}`,
};

const swapTest = `
import { swapService, test } from 'shelfline/testing';
import { expect } from 'vitest';
import { ListGiftCards } from '../contracts/gift-cards.ts';
import { GiftCards } from '../domains/gift-cards/scope.ts';

test('a swapped service is the one that runs', async ({ start }) => {
  const stub = { list: async () => ({ items: [], total: 42 }) };
  const app = await start({ swaps: [swapService(GiftCards, stub as never)] });

  expect(await app.query(ListGiftCards, {})).toMatchObject({ total: 42 });
});
`;

async function servesGiftCards(installed) {
  const key = 'a-key-that-is-long-enough-to-pass';
  const server = await serve({ ...installed, env: { ...env, SHELFLINE_ADMIN_KEY: key } });
  const listed = await fetch(`${server.url}/api/v1/gift-cards`, { headers: { authorization: `Bearer ${key}` } });
  expect(await listed.json()).toMatchObject({ data: [] });
  await server.stop();
}

/** Follows docs/packaging.md, then has the same project use the tarball in place of the source. */
async function shipsTheDomain(installed) {
  const { cwd } = installed;
  const guide = readFileSync(join(repository, 'docs/packaging.md'), 'utf8');
  const files = Object.fromEntries([...guide.matchAll(/^```\w+ (\S+)\n(.*?)^```$/gms)].map(([, ...file]) => file));
  const project = readFileSync(join(cwd, 'package.json'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  await npm(cwd, 'pack');

  writeFileSync(join(cwd, 'package.json'), project);
  for (const folder of ['contracts', 'domains', 'dist', 'tests']) rmSync(join(cwd, folder), { recursive: true });
  await npm(cwd, 'install', './shelfline-gift-cards-1.0.0.tgz');
  await npm(cwd, 'exec', '--no', '--', 'tsc');
  await servesGiftCards(installed);
}

async function addsADomain(installed) {
  const { cwd } = installed;
  const added = await shelfline(['new', 'domain', 'giftCards'], installed);
  expect(added).toMatchObject({ status: 0, stdout: expect.stringContaining('Set "type": "module"') });
  const migrated = await shelfline(['new', 'migration', 'gift-cards'], installed);
  expect(migrated.stdout).toContain('Nothing differs');

  await servesGiftCards(installed);

  await npm(cwd, .../run: npm (install .*)/.exec(added.stdout)[1].split(' '));
  writeFileSync(join(cwd, 'tests/swap.test.ts'), swapTest);
  expect(stripVTControlCharacters(await npm(cwd, 'exec', '--no', '--', 'vitest', 'run'))).toMatch(/Tests +4 passed/);
  await npm(cwd, 'exec', '--no', '--', 'tsc');
}

test.for(Object.keys(sources))('installed from %s, it imports, serves the admin and takes a domain', async (source) => {
  const cwd = scratchFolder();
  await npm(cwd, 'init', '--yes');
  await npm(cwd, 'install', await sources[source]());
  const installed = { cwd, env, node, bin: join(cwd, 'node_modules/.bin/shelfline') };
  writeFileSync(
    join(cwd, 'shop.csv'),
    'Handle,Title,Type,Variant SKU,Variant Price\nmug,Stoneware Mug,Kitchen,MUG-1,12.50\n',
  );

  expect(await shelfline(['import', 'shop.csv'], installed)).toMatchObject({ status: 0 });
  expect(await shelfline(['import', 'missing.csv'], installed)).toMatchObject({ status: 1 });
  const server = await serve(installed);
  const { data } = await (await fetch(`${server.url}/api/v1/products/by-slug/mug`)).json();
  expect(data.attributes).toMatchObject({ name: 'Stoneware Mug', price: '12.50' });
  const [, script] = /src="(\/admin\/assets\/[^"]+)"/.exec(await (await fetch(`${server.url}/admin`)).text());
  for (const path of [script, '/docs/swagger-ui-bundle.js']) expect((await fetch(server.url + path)).status).toBe(200);
  expect((await server.stop()).status).toBe(0);

  // The output pipes close only when the server itself has gone, not just its launcher.
  writeFileSync(join(cwd, 'shelfline.config.mjs'), reportsTuning);
  const orphan = await serve(installed);
  rmSync(join(cwd, 'shelfline.config.mjs'));
  expect(orphan.output.stdout).toMatch(tuned);
  await orphan.stop('SIGKILL');
  await expect(fetch(`${orphan.url}/health`)).rejects.toThrow();

  const asLibrary = await launch(node, ['--input-type=module', '-e', "await import('shelfline')"], { cwd, env }).ended;
  if (nodeMajor < 22)
    expect(asLibrary).toMatchObject({ status: 1, stderr: expect.stringContaining('needs Node 22.18 or later') });
  else expect(asLibrary.status).toBe(0);

  await addsADomain(installed);
  if (source === 'a tarball') await shipsTheDomain(installed);
});

test('on a fresh clone, npm start alone serves the demo', async () => {
  const running = launch('npm', ['start', '--', '--demo'], {
    cwd: freshCheckout(),
    env: { ...env, SHELFLINE_PORT: '0' },
    group: true,
  });

  const { meta } = await (await fetch(`${await listening(running)}/api/v1/products`)).json();

  expect(meta.total).toBeGreaterThan(10);
});
