import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch, launcher, serve, shelfline } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { clientOf } from '../support/shop.ts';
import { env, node, npm, picture, shopFile } from './as-user.ts';

/**
 * Plug'n'Play replaces Node's file functions with its own, which do less. An empty Yarn project is enough to get
 * those, while installing the package with Yarn would download a Node for each of five systems.
 */
async function underPlugAndPlay() {
  const [tools, cwd] = [scratchFolder(), scratchFolder()];
  for (const folder of [tools, cwd]) writeFileSync(join(folder, 'package.json'), '{}');
  await npm(tools, 'install', '@yarnpkg/cli-dist@4');
  const offline = {
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    YARN_GLOBAL_FOLDER: tools,
  };
  const yarn = join(tools, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js');
  expect(await launch(node, [yarn], { cwd, env: { ...env, ...offline } }).ended).toMatchObject({ status: 0 });
  return { cwd, bin: launcher, env: { ...env, NODE_OPTIONS: `--require ${JSON.stringify(join(cwd, '.pnp.cjs'))}` } };
}

test("under Yarn's Plug'n'Play, everything that writes a file works", async () => {
  const project = await underPlugAndPlay();
  const succeeds = async (...args) => expect(await shelfline(args, project)).toMatchObject({ status: 0, stderr: '' });
  writeFileSync(join(project.cwd, 'shop.csv'), shopFile);

  await succeeds('import', 'shop.csv');
  await succeeds('export', '--output', 'out.csv');
  expect(readFileSync(join(project.cwd, 'out.csv'), 'utf8')).toContain('Stoneware Mug');

  const { send } = clientOf((await serve(project)).url);
  expect((await send('POST', 'media?fileName=mug.png', await picture(), { 'content-type': 'image/png' })).status).toBe(
    201,
  );
  await succeeds('backup', 'backup.db');
});
