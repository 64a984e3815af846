import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import sharp from 'sharp';
import { expect } from 'vitest';
import { launch, serve, shelfline } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

// These tests run as a user would: on the machine's own Node, not on the one that npm scripts find in node_modules.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
export const adminKey = 'a-key-that-is-long-enough-to-pass';
export const env = {
  PATH,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  SHELFLINE_ADMIN_KEY: adminKey,
};
export const node = execFileSync('node', ['-p', 'process.execPath'], { env, encoding: 'utf8' }).trim();

export const shopFile = 'Handle,Title,Type,Variant SKU,Variant Price\nmug,Stoneware Mug,Kitchen,MUG-1,12.50\n';
export const picture = () =>
  sharp({ create: { width: 400, height: 300, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();

export async function npm(cwd, ...args) {
  const { status, stdout, stderr } = await launch('npm', args, { cwd, env }).ended;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** A new project, outside the checkout, that has installed the package. */
export async function projectWith(source) {
  const cwd = scratchFolder();
  await npm(cwd, 'init', '--yes');
  await npm(cwd, 'install', source);
  return { cwd, env, node, bin: join(cwd, 'node_modules/.bin/shelfline') };
}

export async function expectPages(url) {
  const [, script] = /src="(\/admin\/assets\/[^"]+)"/.exec(await (await fetch(`${url}/admin`)).text());
  for (const path of [script, '/docs/swagger-ui-bundle.js']) expect((await fetch(url + path)).status, path).toBe(200);
}

const storefront = `
  import { readFileSync } from 'node:fs';
  import { createClient } from 'shelfline/client';
  const [url, key] = process.argv.slice(1);
  const { name, variants } = await createClient({ url }).products.bySlug('mug', { include: ['variants'] });
  const picture = await createClient({ url, key }).media.upload(readFileSync('mug.png'), { fileName: 'mug.png' });
  console.log(JSON.stringify({ name, price: variants[0].price, picture }));`;

/** The package imports a shop, answers its own client, resizes a picture, serves its pages and takes a backup. */
export async function expectAShop(installed) {
  const { cwd } = installed;
  writeFileSync(join(cwd, 'shop.csv'), shopFile);
  writeFileSync(join(cwd, 'mug.png'), await picture());
  expect(await shelfline(['import', 'shop.csv'], installed)).toMatchObject({ status: 0 });
  const server = await serve(installed);

  const client = await launch(node, ['--input-type=module', '-e', storefront, server.url, adminKey], installed).ended;
  expect(client.status, client.stderr).toBe(0);
  const seen = JSON.parse(client.stdout);
  expect(seen).toMatchObject({ name: 'Stoneware Mug', price: '12.50' });
  const smallest = await fetch(new URL(seen.picture.srcset.split(' ')[0], server.url));
  expect(await sharp(await smallest.bytes()).metadata()).toMatchObject({ format: 'webp', width: 160, height: 120 });

  await expectPages(server.url);
  expect((await shelfline(['backup', 'backup.db'], installed)).stdout).toContain('Wrote backup.db.files');
  expect((await server.stop()).status).toBe(0);
}
