import fs from 'node:fs';
import { mkdir, readdir, readFile, rename, stat, unlink, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { storeFull } from '../../kernel/database/driver.ts';
import type { Files, ListedFile, OpenFile } from '../../kernel/files.ts';
import { sweepPartials, withPartial } from '../../kernel/partial-files.ts';
import { syncFolder } from '../../kernel/sync-to-disk.ts';
import { codeOf, isOutOfRoom } from '../../kernel/write-faults.ts';
import { checkedKey, checkedPrefix, isKey } from './keys.ts';

// Serving uses bare descriptors, which cost less than file handles.
const openDescriptor = promisify(fs.open);
const statDescriptor = promisify(fs.fstat);

/** A partial file this old was left by a process that died. */
const abandonedAfterMs = 3_600_000;

function unlessMissing(error: unknown): undefined {
  if (!['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(error))) throw error;
}

/** Files in a folder that only its owner may read. It is made by the first `put`. */
export class FolderFiles implements Files {
  readonly #root: string;
  readonly #partials: string;
  #swept: Promise<void> | undefined;

  constructor(root: string) {
    this.#root = resolve(root);
    this.#partials = join(this.#root, '.partial');
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    const path = this.#pathOf(key);
    try {
      const made = await mkdir(this.#partials, { recursive: true, mode: 0o700 });
      this.#swept ??= sweepPartials(this.#partials, { maxAgeMs: abandonedAfterMs, ownFolder: true });
      await this.#swept;
      await withPartial(this.#partials, async (partial) => {
        await writeFile(partial, bytes, { flag: 'wx', mode: 0o600, flush: true });
        await mkdir(dirname(path), { recursive: true, mode: 0o700 });
        await rename(partial, path);
      });
      // A folder on the way may be as new as the file, whichever `put` made it.
      const top = made ? dirname(made) : this.#root;
      for (let folder = dirname(path); ; folder = dirname(folder)) {
        await syncFolder(folder);
        if (folder === top || folder === dirname(folder)) break;
      }
    } catch (error) {
      throw isOutOfRoom(error) ? storeFull() : error;
    }
  }

  async get(key: string): Promise<OpenFile | undefined> {
    const path = this.#pathOf(key);
    const fd = await openDescriptor(path, 'r').catch(unlessMissing);
    if (fd === undefined) return undefined;
    let stream: fs.ReadStream | undefined;
    try {
      const stats = await statDescriptor(fd);
      if (!stats.isFile()) return undefined;
      // With its end given, the stream does not read once more to find it.
      stream = fs.createReadStream(path, { fd, start: 0, end: Math.max(stats.size - 1, 0), highWaterMark: 256 * 1024 });
      return { size: stats.size, stream };
    } finally {
      if (!stream) fs.close(fd, () => undefined);
    }
  }

  async read(key: string): Promise<Buffer | undefined> {
    return readFile(this.#pathOf(key)).catch(unlessMissing);
  }

  async has(key: string): Promise<boolean> {
    return (await stat(this.#pathOf(key)).catch(unlessMissing))?.isFile() ?? false;
  }

  async remove(key: string): Promise<void> {
    await unlink(this.#pathOf(key)).catch(unlessMissing);
  }

  async *list(prefix: string): AsyncIterable<ListedFile> {
    yield* this.#walk(checkedPrefix(prefix).slice(0, prefix.lastIndexOf('/') + 1), prefix);
  }

  async *#walk(folder: string, prefix: string): AsyncIterable<ListedFile> {
    for (const name of (await readdir(join(this.#root, folder)).catch(unlessMissing)) ?? []) {
      const key = folder + name;
      if (!key.startsWith(prefix) || !isKey(key)) continue;
      const stats = await stat(join(this.#root, key)).catch(unlessMissing);
      if (stats?.isDirectory()) yield* this.#walk(`${key}/`, prefix);
      else if (stats?.isFile()) yield { key, size: stats.size, modifiedAt: stats.mtime };
    }
  }

  #pathOf(key: string): string {
    return `${this.#root}/${checkedKey(key)}`;
  }
}
