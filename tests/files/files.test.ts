import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { test } from 'shelfline/testing';
import { describe, expect, onTestFinished } from 'vitest';
import { warningAboutFiles } from '../../src/toolkit/files/open.ts';
import { scratchFolder, scratchSqlite } from '../support/scratch.ts';
import { startS3 } from './s3-server.ts';
import { configOf, filesOf, keysOf, putText } from './support.ts';

describe.each([
  ['memory', () => filesOf({ database: ':memory:' })],
  ['a folder', () => filesOf({ database: scratchSqlite() })],
  ['a bucket', async () => filesOf((await startS3()).config)],
])('files in %s', (_, open) => {
  test('come back as they were last put', async () => {
    const files = await open();
    for (const size of [700_001, 1, 0]) {
      const bytes = randomBytes(size);
      await files.put('a/b/c.bin', bytes, 'application/octet-stream');
      const file = await files.get('a/b/c.bin');
      expect([file.size, bytes.equals(await buffer(file.stream))]).toEqual([size, true]);
      expect([bytes.equals(await files.read('a/b/c.bin')), await files.has('a/b/c.bin')]).toEqual([true, true]);
    }
  });

  test('are missing before they are put and after they are removed', async () => {
    const files = await open();
    await Promise.all([putText(files, 'a/kept'), putText(files, 'a/gone')]);
    await files.remove('a/gone');
    for (const key of ['a/gone', 'b/never', 'a']) {
      await files.remove(key);
      expect([await files.get(key), await files.read(key), await files.has(key)]).toEqual([
        undefined,
        undefined,
        false,
      ]);
    }
    expect(await keysOf(files)).toEqual(['a/kept']);
  });

  test('are listed by prefix, with size and time', async () => {
    const files = await open();
    expect(await keysOf(files)).toEqual([]);
    for (const key of ['a/one', 'a/other/deep', 'a/two', 'ab/one']) await putText(files, key);
    expect(await keysOf(files, 'a/')).toEqual(['a/one', 'a/other/deep', 'a/two']);
    expect(await keysOf(files, 'a/o')).toEqual(['a/one', 'a/other/deep']);
    const [file] = await Array.fromAsync(files.list('ab'));
    expect([file.key, file.size, file.modifiedAt > new Date('2020-01-01')]).toEqual(['ab/one', 6, true]);
  });

  test('refuse a key that could lead elsewhere', async () => {
    const files = await open();
    for (const key of ['', '../a', 'a/../b', '/a', 'a//b', 'a\\b', '.partial/a', 'a?b', 'a%2Fb', 'c:a']) {
      await expect(putText(files, key)).rejects.toThrow('is not a file key');
      await expect(files.get(key)).rejects.toThrow('is not a file key');
    }
    await expect(keysOf(files, '../')).rejects.toThrow('starts no file key');
  });
});

test('the folder is beside the store, private, and made at the first put', async ({ start }) => {
  const database = scratchSqlite();
  const { files } = await start({ config: { database } });
  expect([await keysOf(files), existsSync(`${database}.files`)]).toEqual([[], false]);
  await putText(files, 'a/b');
  expect(['', '/a/b'].map((path) => statSync(`${database}.files${path}`).mode & 0o777)).toEqual([0o700, 0o600]);
});

test('each test application has files of its own', async ({ start }) => {
  const [one, other] = [await start(), await start()];
  await putText(one.files, 'a');
  expect([await keysOf(one.files), await keysOf(other.files)]).toEqual([['a'], []]);
});

test('a reader never sees part of a file that is being replaced', async () => {
  const files = filesOf({ filesFolder: scratchFolder() });
  const versions = ['a', 'b', 'c'].map((letter) => letter.repeat(1_000_000));
  await putText(files, 'file', versions[0]);
  let isDone = false;
  const puts = Promise.all(versions.map((text) => putText(files, 'file', text))).finally(() => {
    isDone = true;
  });
  while (!isDone) expect(versions.includes(String(await files.read('file')))).toBe(true);
  await puts;
});

test("a dead process's partial file is removed, and a live one's is not", async () => {
  const filesFolder = scratchFolder();
  const partials = join(filesFolder, '.partial');
  mkdirSync(partials);
  for (const name of ['old', 'new']) writeFileSync(join(partials, name), 'half');
  utimesSync(join(partials, 'old'), 0, 0);
  const files = filesOf({ filesFolder });
  await putText(files, 'a');
  expect([readdirSync(partials), await keysOf(files)]).toEqual([['new'], ['a']]);
});

test('a full disk refuses a file, and keeps the one before', async ({ skip }) => {
  const disk = scratchFolder();
  skip(spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'tmpfs', disk]).status !== 0, 'it needs to mount a disk');
  onTestFinished(() => void execFileSync('umount', ['--lazy', disk]));
  const files = filesOf({ filesFolder: disk });
  await putText(files, 'a', 'before');
  await expect(putText(files, 'a', 'x'.repeat(2_000_000))).rejects.toMatchObject({ kind: 'storageFull' });
  expect([String(await files.read('a')), readdirSync(join(disk, '.partial'))]).toEqual(['before', []]);
});

test('PostgreSQL is warned about until a place for files is chosen', () => {
  const warning = (given) => warningAboutFiles(configOf({ database: 'postgres://127.0.0.1/shop', ...given }));
  expect(warning({})).toMatch(/data\/files.*Several instances need a bucket/);
  expect(warning({ filesFolder: 'files' })).toBeUndefined();
  expect(warning({ s3Bucket: 'shop', s3AccessKeyId: 'a', s3SecretAccessKey: 'b' })).toBeUndefined();
  expect(warning({ database: 'shop.db' })).toBeUndefined();
});
