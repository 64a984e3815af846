import { Readable } from 'node:stream';
import type { Files, ListedFile, OpenFile } from '../../kernel/files.ts';
import { checkedKey, checkedPrefix } from './keys.ts';

/** The files of a store in memory, which vanish with it. */
export class MemoryFiles implements Files {
  readonly #files = new Map<string, { bytes: Buffer; modifiedAt: Date }>();

  async put(key: string, bytes: Uint8Array): Promise<void> {
    this.#files.set(checkedKey(key), { bytes: Buffer.from(bytes), modifiedAt: new Date() });
  }

  async get(key: string): Promise<OpenFile | undefined> {
    const bytes = await this.read(key);
    return bytes && { size: bytes.length, stream: Readable.from([bytes], { objectMode: false }) };
  }

  async read(key: string): Promise<Buffer | undefined> {
    const file = this.#files.get(checkedKey(key));
    return file && Buffer.from(file.bytes);
  }

  async has(key: string): Promise<boolean> {
    return this.#files.has(checkedKey(key));
  }

  async remove(key: string): Promise<void> {
    this.#files.delete(checkedKey(key));
  }

  async *list(prefix: string): AsyncIterable<ListedFile> {
    checkedPrefix(prefix);
    for (const [key, { bytes, modifiedAt }] of [...this.#files]) {
      if (key.startsWith(prefix)) yield { key, size: bytes.length, modifiedAt };
    }
  }
}
