import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from 'vitest';
import { repository, serve, shelfline } from '../support/processes.ts';
import { adminKey, npm } from './as-user.ts';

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
  const server = await serve(installed);
  const listed = await fetch(`${server.url}/api/v1/gift-cards`, { headers: { authorization: `Bearer ${adminKey}` } });
  expect(await listed.json()).toMatchObject({ data: [] });
  await server.stop();
}

/** Follows docs/packaging.md, then has the same project use the tarball in place of the source. */
export async function shipsTheDomain(installed) {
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

export async function addsADomain(installed) {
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
