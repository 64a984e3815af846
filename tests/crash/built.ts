import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { launch, repository } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Makes this test start a bundled server, unless CI has given it one. A round is mostly a start, which the source takes twice as long for. */
export async function useBuiltServer() {
  if (process.env.SHELFLINE_TEST_BUILD) return;
  const folder = scratchFolder();
  for (const name of ['bin', 'contracts', 'domains', 'scripts', 'src', 'package.json', 'tsconfig.json'])
    cpSync(join(repository, name), join(folder, name), { recursive: true });
  symlinkSync(join(repository, 'node_modules'), join(folder, 'node_modules'));
  const { status, stderr } = await launch(process.execPath, ['scripts/build-server.ts'], { cwd: folder }).ended;
  expect(status, stderr).toBe(0);
  rmSync(join(folder, 'src'), { recursive: true });
  vi.stubEnv('SHELFLINE_TEST_BUILD', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
}
