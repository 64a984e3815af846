import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

const maxBytesInMemory = 8 * 2 ** 20;

/** Keeps plain data for later: in memory at first, and then in a temporary file that only this process can reach. */
export class Spool {
  #file: Promise<FileHandle> | undefined;
  #bytesInMemory = 0;
  #bytesInFile = 0;

  /** Gives the function that reads a copy of the value. */
  async keep<Value>(value: Value): Promise<() => Promise<Value>> {
    const bytes = serialize(value);
    if (this.#bytesInMemory + bytes.length > maxBytesInMemory) return this.#write(bytes);
    this.#bytesInMemory += bytes.length;
    return async () => deserialize(bytes);
  }

  async close(): Promise<void> {
    await (await this.#file?.catch(() => undefined))?.close();
  }

  async #write<Value>(bytes: Buffer): Promise<() => Promise<Value>> {
    this.#file ??= openUnnamed();
    const file = await this.#file;
    const [position, length] = [this.#bytesInFile, bytes.length];
    this.#bytesInFile += length;
    const { bytesWritten } = await file.write(bytes, 0, length, position);
    if (bytesWritten < length) throw new Error('The temporary folder is full');
    return async () => deserialize((await file.read({ buffer: Buffer.allocUnsafe(length), position })).buffer);
  }
}

async function openUnnamed(): Promise<FileHandle> {
  const path = join(tmpdir(), `shelfline-spool-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  // A file without a name goes when it is closed, even by a crash.
  await unlink(path);
  return file;
}
