import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launcherFor } from '../support/processes.ts';
import { scratchDatabase } from '../support/scratch.ts';
import { counts } from './files.ts';

test('the command reports on standard output, and exits with 1 when it refuses', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'shelfline-import-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'shop.csv'), 'ID,Name,Published,Regular price,Origin\n1,Mug,1,"1,800",Peru\n2,Cup,1,dear');
  const env = { PATH: process.env.PATH, SHELFLINE_DATABASE: scratchDatabase() };
  const run = (...args) =>
    spawnSync(process.execPath, [launcherFor(cwd), 'import', ...args], { cwd, env, encoding: 'utf8' });
  const flags = ['--skip-invalid', '--decimal', '.', '--source', 'north'];

  const refused = run('shop.csv');
  expect(refused.status).toBe(1);
  expect(refused.stdout).toContain('Row 3, "Regular price": "dear" is not a number');
  expect(refused.stdout).toContain('Nothing was written');

  const dry = run('shop.csv', ...flags, '--dry-run');
  expect(dry.status).toBe(0);
  expect(dry.stdout).toMatch(/Products +1 created.*"Origin".*Dry run of a WooCommerce export/s);

  const done = run('shop.csv', ...flags, '--json');
  expect(done.status).toBe(0);
  expect(JSON.parse(done.stdout)).toMatchObject({ format: 'woocommerce', products: counts(1), errors: [{ row: 3 }] });

  writeFileSync(join(cwd, 'soap.csv'), 'name,price\nSoap,8.2645');
  expect(run('soap.csv', '--round')).toMatchObject({ status: 0, stdout: expect.stringContaining('read as 8.26') });

  expect(run('absent.csv')).toMatchObject({ status: 1, stderr: expect.stringContaining('there is no such file') });
});
