import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { launch, repository, serve } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { clientOf, fileOf } from '../support/shop.ts';

/** Gives the launcher of a bundled server. It starts in a third of the time of the source, and a round is mostly a start. */
export async function buildServer() {
  const folder = scratchFolder();
  for (const name of ['bin', 'contracts', 'domains', 'scripts', 'src', 'package.json', 'tsconfig.json'])
    cpSync(join(repository, name), join(folder, name), { recursive: true });
  symlinkSync(join(repository, 'node_modules'), join(folder, 'node_modules'));
  const { status, stderr } = await launch(process.execPath, ['scripts/build-server.ts'], { cwd: folder }).ended;
  expect(status, stderr).toBe(0);
  rmSync(join(folder, 'src'), { recursive: true });
  return join(folder, 'bin/shelfline.js');
}

/** Like `shopOn`, with the processes of that launcher, and a folder for uploads that the checks know. */
export function builtShopOn(database, bin) {
  const cwd = scratchFolder();
  const filesFolder = join(cwd, 'files');
  const env = {
    SHELFLINE_DATABASE: database,
    SHELFLINE_FILES_FOLDER: filesFolder,
    SHELFLINE_ADMIN_KEY: 'a-key-that-is-long-enough-to-pass',
    SHELFLINE_RATE_LIMIT: '0',
    SHELFLINE_LOG_LEVEL: 'warn',
    SHELFLINE_WEBHOOKS_ALLOW_PRIVATE: 'true',
    NODE_COMPILE_CACHE: join(bin, '../../compile-cache'),
  };
  return {
    database,
    filesFolder,
    async serve() {
      const server = await serve({ bin, cwd, env });
      return { ...server, ...clientOf(server.url) };
    },
    import(tag, rows, more) {
      writeFileSync(join(cwd, 'import.csv'), fileOf(tag, rows));
      return launch(process.execPath, [bin, 'import', 'import.csv', '--source', tag], {
        cwd,
        env: { ...env, ...more },
      });
    },
  };
}
