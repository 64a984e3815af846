import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, globSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freshCheckout } from '../support/checkout.ts';
import { launch, listening, repository, serve, shelfline } from '../support/processes.ts';
import { reportsTuning, tuned } from '../support/tuning.ts';
import { env, expectAShop, expectPages, node, npm, projectWith } from './as-user.ts';
import { addsADomain, shipsTheDomain } from './own-domain.ts';

async function startsQuietly(clone) {
  const options = { cwd: clone, env: { ...env, SHELFLINE_PORT: '0', SHELFLINE_LOG_LEVEL: 'warn' }, group: true };
  const running = launch('npm', ['start', '--', '--demo'], options);
  const url = await listening(running);

  expect(running.output.stderr).toMatch(/^Installing the dependencies.*\n$/);
  expect((await (await fetch(`${url}/api/v1/products`)).json()).meta.total).toBeGreaterThan(10);
  await expectPages(url);
  expect(globSync('node_modules/{vitest,typescript,@biomejs/biome}/package.json', { cwd: clone })).toEqual([]);
}

async function installsItsTestTools(clone) {
  expect(await npm(clone, 'test', '--', 'tests/cli/dependencies.test.ts')).toContain('passed');
  expect(execFileSync('git', ['status', '--porcelain'], { cwd: clone, encoding: 'utf8' })).toBe('');
}

async function picksItsNode(installed) {
  const { cwd } = installed;
  expect(await shelfline(['import', 'missing.csv'], installed)).toMatchObject({ status: 1 });

  // The output pipes close only when the server itself has gone, not just its launcher.
  writeFileSync(join(cwd, 'shelfline.config.mjs'), reportsTuning);
  const orphan = await serve(installed);
  rmSync(join(cwd, 'shelfline.config.mjs'));
  expect(orphan.output.stdout).toMatch(tuned);
  await orphan.stop('SIGKILL');
  await expect(fetch(`${orphan.url}/health`)).rejects.toThrow();

  const asLibrary = await launch(node, ['--input-type=module', '-e', "await import('shelfline')"], installed).ended;
  if (Number.parseInt(execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' }), 10) < 22)
    expect(asLibrary).toMatchObject({ status: 1, stderr: expect.stringContaining('needs Node 22.18 or later') });
  else expect(asLibrary.status).toBe(0);
}

async function typesTheClient({ cwd }) {
  const folder = join(cwd, 'storefront');
  cpSync(join(repository, 'tests/client/usage.ts'), join(folder, 'usage.ts'));
  // A storefront's own settings. With `declaration`, the type of an exported client must be nameable.
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    module: 'preserve',
    target: 'es2022',
    types: [],
    skipLibCheck: true,
    declaration: true,
    noEmit: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await npm(cwd, 'exec', '--no', '--', 'tsc', '-p', folder);
  rmSync(folder, { recursive: true });
}

// Installing and building take most of the time, so each step goes on with what the one before it has left.
test('a fresh clone starts, tests and packs, and its tarball runs a shop and takes a domain', async () => {
  const clone = freshCheckout();
  await startsQuietly(clone);
  await installsItsTestTools(clone);
  await npm(clone, 'pack');

  const installed = await projectWith(join(clone, globSync('*.tgz', { cwd: clone })[0]));
  expect(existsSync(join(installed.cwd, 'node_modules/react')), "the admin's libraries stay behind").toBe(false);
  await expectAShop(installed);
  await picksItsNode(installed);
  await addsADomain(installed);
  await typesTheClient(installed);
  await shipsTheDomain(installed);
});
