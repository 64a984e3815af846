import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch, repository, serve } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

test('shelfline/client runs and has its types from dist alone', async () => {
  const cwd = scratchFolder();
  const sources = ['contracts', 'domains', 'src', 'scripts'];
  for (const path of [...sources, 'package.json', 'tsconfig.json', 'tsconfig.build.json', 'tests/client/usage.ts'])
    cpSync(join(repository, path), join(cwd, path), { recursive: true });
  symlinkSync(join(repository, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const node = (...args) => launch(process.execPath, args, { cwd }).ended;
  const tsc = (project) => node('node_modules/typescript/bin/tsc', '-p', project);
  expect(await tsc('tsconfig.build.json')).toMatchObject({ status: 0, stdout: '' });
  expect(await node('scripts/build-server.ts')).toMatchObject({ status: 0 });
  for (const path of sources) rmSync(join(cwd, path), { recursive: true });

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
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['tests'] }));
  expect(await tsc('.')).toMatchObject({ status: 0, stdout: '' });

  const { url } = await serve({ cwd: scratchFolder(), args: ['--demo'] });
  const script = `
    import { createClient } from 'shelfline/client';
    const { variants } = await createClient({ url: '${url}' }).products.bySlug('pebble-speaker', { include: ['variants'] });
    console.log(variants[0].type);`;
  expect(await node('--input-type=module', '-e', script)).toMatchObject({ status: 0, stdout: 'variants\n' });
});
