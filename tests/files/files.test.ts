import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openFiles } from '../../src/toolkit/files/open.ts';

function inFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'shelfline-files-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return openFiles({ database: join(folder, 'shop.db') });
}

describe.each([
  ['memory', () => openFiles({ database: ':memory:' })],
  ['a folder', inFolder],
])('files in %s', (_, open) => {
  test('are put, read, listed and removed', async () => {
    const files = open();
    await files.put('a/b/c.txt', Buffer.from('one'), 'text/plain');
    expect(String(await buffer((await files.get('a/b/c.txt')).stream))).toBe('one');
    expect(await Array.fromAsync(files.list('a/'))).toMatchObject([{ key: 'a/b/c.txt', size: 3 }]);
    await files.remove('a/b/c.txt');
    expect(await files.get('a/b/c.txt')).toBeUndefined();
  });
});
