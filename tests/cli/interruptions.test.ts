import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CreateProduct } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { sweepPartials, withPartial } from '../../src/kernel/partial-files.ts';
import { putText } from '../files/support.ts';
import { launch, launcherFor, repository } from '../support/processes.ts';
import { runSql, scratchFolder, scratchSchema, scratchSqlite } from '../support/scratch.ts';
import { shopOn } from '../support/shop.ts';

/** A config file that holds the command at the moment when its first file is written, but not yet in its place. */
const stalling = `
  import fs from 'node:fs/promises';
  import { syncBuiltinESMExports } from 'node:module';
  fs.rename = () => new Promise(() => { console.log('stalled'); setInterval(() => {}, 1000); });
  syncBuiltinESMExports();
  export default {};`;

async function shopWithAFile(start) {
  const database = scratchSqlite();
  const app = await start({ config: { database } });
  await app.command(CreateProduct, { name: 'Lamp', description: 'Bright. '.repeat(1000) });
  await putText(app.files, 'a/b');
  await app.close();
  return shopOn(database);
}

const partialsIn = (folder) => readdirSync(folder, { recursive: true }).filter((path) => /-\w+\.partial$/.test(path));

async function interrupt({ cwd, run }, args, signal) {
  writeFileSync(join(cwd, 'shelfline.config.mjs'), stalling);
  const { child, ended } = run(args);
  await Promise.race([once(child.stdout, 'data'), ended]);
  rmSync(join(cwd, 'shelfline.config.mjs'));
  expect(partialsIn(cwd)).not.toEqual([]);
  child.kill(signal);
  expect(await ended).toMatchObject({ signal, stderr: '' });
}

test('a signal leaves nothing of a backup or an export', async ({ start }) => {
  const shop = await shopWithAFile(start);

  await interrupt(shop, ['backup', 'monday.db'], 'SIGINT');
  await interrupt(shop, ['export', '--output', 'out.csv'], 'SIGHUP');

  expect(readdirSync(shop.cwd)).toEqual([]);
});

test('what a killed backup leaves is private, and the next backup removes it and is private too', async ({ start }) => {
  const shop = await shopWithAFile(start);
  const openToOthers = () =>
    readdirSync(shop.cwd, { recursive: true }).filter((path) => statSync(join(shop.cwd, path)).mode & 0o077);
  await interrupt(shop, ['backup', 'monday.db'], 'SIGKILL');
  expect([readdirSync(shop.cwd).length, openToOthers()]).toEqual([1, []]);

  expect(await shop.run(['backup', 'tuesday.db']).ended).toMatchObject({ status: 0 });

  expect(readdirSync(shop.cwd).sort()).toEqual(['tuesday.db', 'tuesday.db.files']);
  expect([partialsIn(shop.cwd), openToOthers()]).toEqual([[], []]);
});

test.runIf(process.env.SHELFLINE_TEST_POSTGRES)(
  'an interrupted copy leaves no part, and can be run again',
  async ({ start }) => {
    const [shop, to] = [await shopWithAFile(start), scratchSchema()];

    await interrupt(shop, ['copy', '--to', to], 'SIGTERM');
    expect(partialsIn(shop.cwd)).toEqual([]);
    expect(await runSql(to, 'select 1 from pg_tables where schemaname = current_schema()')).toEqual([]);

    await interrupt(shop, ['copy', '--to', to], 'SIGKILL');
    expect(await shop.run(['copy', '--to', to]).ended).toMatchObject({ status: 0 });
    expect([partialsIn(shop.cwd), readFileSync(join(shop.cwd, 'data/files/a/b'), 'utf8')]).toEqual([[], 'a/b']);
  },
);

test("a sweep spares work under way, another machine's recent work, and other people's files", async () => {
  const folder = scratchFolder();
  const [recent, old] = ['a', 'b'].map((letter) => `.shelfline-00000000-99999999-${letter.repeat(12)}.partial`);
  for (const name of [recent, old, 'film.partial']) mkdirSync(join(folder, name));
  for (const name of [old, 'film.partial']) utimesSync(join(folder, name), 0, 0);

  await withPartial(folder, async (path) => {
    writeFileSync(path, 'half');
    await sweepPartials(folder);
    expect(readFileSync(path, 'utf8')).toBe('half');
  });

  expect(readdirSync(folder).sort()).toEqual([recent, 'film.partial']);
});

// A limit on the size of files stands in for a disk that fills up. The shell counts it in blocks of 512 bytes.
test.skipIf(process.platform !== 'linux').for([
  ['shelfline export >/dev/full', 'Cannot write to standard output: the disk is full'],
  ['shelfline routes >/dev/full', 'Cannot write to standard output: the disk is full'],
  [
    'truncate -s 10239000 nearly; ulimit -f 20000; shelfline export >>nearly; status=$?; rm nearly; exit $status',
    'Cannot write to standard output: the file is larger than the system allows',
  ],
  ['ulimit -f 128; shelfline backup --database-only out.db', 'Cannot back up to out.db: disk I/O error'],
])('without room, "%s" fails in one line and leaves nothing', async ([line, message], { start }) => {
  const { cwd, database } = await shopWithAFile(start);
  const env = { SHELFLINE_DATABASE: database, NODE: process.execPath, BIN: launcherFor(cwd) };

  const ended = await launch('sh', ['-c', line.replace('shelfline', '"$NODE" "$BIN"')], { cwd, env }).ended;

  expect([ended.status, ended.stderr, readdirSync(cwd)]).toEqual([1, `shelfline: ${message}\n`, []]);
});

test('an export that has no room for its temporary file says so', async () => {
  const script = `
    const { spool } = await import(${JSON.stringify(join(repository, 'domains/transfer/exporting/spool.ts'))});
    await spool(['x'.repeat(5000)]).catch((error) => console.log(error.kind, error.message));`;
  const node = [process.execPath, '--conditions=shelfline-source', '--input-type=module', '-e', script];

  const { stdout } = await launch('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...node], { cwd: scratchFolder() })
    .ended;

  expect(stdout).toMatch(/^storageFull The temporary folder has no room .* TMPDIR/);
});

test('an export whose reader has gone ends quietly', async ({ start }) => {
  const { child, ended } = (await shopWithAFile(start)).run(['export']);
  child.stdout.destroy();

  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});
