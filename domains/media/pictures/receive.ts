import { createHash, randomUUID } from 'node:crypto';
import { open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ByteSource, Failure } from 'shelfline/contracts';
import { type Format, headBytes, identify } from './formats.ts';

export interface Received {
  readonly hash: string;
  readonly size: number;
  readonly format: Format;
  read(): Promise<Buffer>;
}

export function tooLarge(maxBytes: number): Failure {
  const message = `The picture is larger than the limit of ${maxBytes} bytes, which SHELFLINE_MEDIA_MAX_FILE_BYTES sets`;
  return new Failure('tooLarge', [{ message }]);
}

/** Takes the file in on the disk, so that uploads that are slow, or wait in the queue, hold no memory. */
export async function receive<T>(file: ByteSource, maxBytes: number, work: (file: Received) => Promise<T>): Promise<T> {
  const path = join(tmpdir(), `shelfline-picture-${randomUUID()}`);
  const spool = await open(path, 'wx+', 0o600);
  try {
    // A file without a name goes when it is closed, even by a crash.
    await unlink(path);
    const hash = createHash('sha256');
    let size = 0;
    for await (const chunk of file.open()) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge(maxBytes);
      hash.update(chunk);
      await spool.appendFile(chunk);
    }
    const read = async (length = size) => (await spool.read({ buffer: Buffer.alloc(length), position: 0 })).buffer;
    const format = identify(await read(Math.min(size, headBytes)));
    return await work({ hash: hash.digest('hex'), size, format, read });
  } finally {
    await spool.close();
  }
}
