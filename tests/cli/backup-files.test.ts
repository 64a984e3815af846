import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { backUpFiles, backUpWithFiles, restoreFiles } from '../../src/app/backup.ts';
import { startS3 } from '../files/s3-server.ts';
import { configOf, filesOf, keysOf, putText } from '../files/support.ts';
import { expectOriginals, keepUploading, pictureFrom, upload } from '../files/uploads.ts';
import { launch, launcherFor, repository } from '../support/processes.ts';
import { runSql, scratchFolder, scratchSchema, scratchSqlite } from '../support/scratch.ts';
import { shopOn } from '../support/shop.ts';

const onPostgres = test.runIf(process.env.SHELFLINE_TEST_POSTGRES);
const saying = (words) => ({ status: 0, stdout: expect.stringContaining(words) });

test("a backup taken during uploads holds every file that it names, and the manual's steps restore it", async () => {
  const shop = shopOn('data/shelfline.db');
  const server = await shop.serve();
  const first = (await upload(server, 1)).body.data;
  const picture = await pictureFrom(server, first);
  const backup = shop.run(['backup', 'shop-2030-01-31.db', '--exclude', 'media/renditions/']);
  const uploads = keepUploading(server, () => backup.child.exitCode !== null);
  expect(await backup.ended).toMatchObject(saying('Wrote shop-2030-01-31.db.files'));
  await uploads;
  const late = (await upload(server, 2)).body.data;
  await server.stop();

  const manual = readFileSync(join(repository, 'docs/production.md'), 'utf8');
  const steps = /### Restoring.*?```sh\n(.*?)```/s.exec(manual)[1].replaceAll('npx shelfline', '"$NODE" "$BIN"');
  const env = { NODE: process.execPath, BIN: launcherFor(shop.cwd) };
  expect(await launch('sh', ['-ec', steps], { cwd: shop.cwd, env }).ended).toMatchObject(saying('Added to the folder'));

  const files = filesOf({ database: join(shop.cwd, 'data/shelfline.db') });
  expect(await keysOf(files, 'media/renditions/')).toEqual([]);
  const restored = await shop.serve();
  const ids = (await expectOriginals(restored, files)).map(({ id }) => id);
  expect([ids.length > 1, ids.includes(first.id), ids.includes(late.id)]).toEqual([true, true, false]);
  expect(await pictureFrom(restored, first)).toEqual(picture);
});

test('a bucket is backed up and restored, and a backup that cannot reach it leaves nothing', async ({ start }) => {
  const [s3, database, folder] = [await startS3(), scratchSqlite(), scratchFolder()];
  const config = configOf({ database, ...s3.config });
  const { files } = await start({ config: { database, ...s3.config } });
  await putText(files, 'a/b');

  await backUpWithFiles(config, join(folder, 'one.db'), []);
  await files.remove('a/b');
  expect(await restoreFiles(config, join(folder, 'one.db.files'))).toEqual({ files: 1, bytes: 3 });
  expect(String(await files.read('a/b'))).toBe('a/b');

  s3.stop();
  await expect(backUpWithFiles(config, join(folder, 'two.db'), [])).rejects.toThrow('not available');
  expect(readdirSync(folder).sort()).toEqual(['one.db', 'one.db.files']);
});

test('a backup of files alone adds what is new, and keeps what was removed', async () => {
  const [filesFolder, folder] = [scratchFolder(), scratchFolder()];
  const [config, files] = [configOf({ filesFolder }), filesOf({ filesFolder })];
  for (const key of ['kept', 'removed']) await putText(files, key);
  await backUpFiles(config, folder, []);
  await files.remove('removed');
  await putText(files, 'new');

  expect(await backUpFiles(config, folder, [])).toEqual({ files: 1, bytes: 3 });
  expect(await keysOf(filesOf({ filesFolder: folder }))).toEqual(['kept', 'new', 'removed']);
  await expect(backUpFiles(config, join(filesFolder, 'inside'), [])).rejects.toThrow('overlaps');
  await expect(restoreFiles(config, join(folder, 'missing'))).rejects.toThrow('There is no folder');
});

onPostgres('copy takes the files to the bucket, and copies nothing while it cannot', async ({ start }) => {
  const [s3, from, to] = [await startS3(), scratchSqlite(), scratchSchema()];
  await putText((await start({ config: { database: from } })).files, 'a/b');
  const shop = shopOn(from, s3.env);

  const refused = await shop.run(['copy', '--to', to], { SHELFLINE_S3_SECRET_ACCESS_KEY: 'wrong' }).ended;
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('SignatureDoesNotMatch') });
  expect(await runSql(to, 'select 1 from pg_tables where schemaname = current_schema()')).toEqual([]);

  expect(await shop.run(['copy', '--to', to]).ended).toMatchObject(saying('the bucket shop-files: 1 file'));
  expect(String(await filesOf(s3.config).read('a/b'))).toBe('a/b');
});

onPostgres('without a bucket, PostgreSQL keeps files in data/files, says so, and backs them up', async ({ start }) => {
  const [from, to] = [scratchSqlite(), scratchSchema()];
  await putText((await start({ config: { database: from } })).files, 'a/b');
  const shop = shopOn(to);

  expect(await shop.run(['copy', '--to', to], { SHELFLINE_DATABASE: from }).ended).toMatchObject(saying('data/files'));
  expect((await (await shop.serve()).stop()).stderr).toContain('Several instances need a bucket');
  expect(await shop.run(['backup', '--files-only', 'saved']).ended).toMatchObject(saying('1 file'));
  expect(readFileSync(join(shop.cwd, 'saved/a/b'), 'utf8')).toBe('a/b');
});
