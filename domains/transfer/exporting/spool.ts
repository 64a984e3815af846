import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure } from 'shelfline/contracts';

const pieceBytes = 2 ** 16;

/** Closes the files that nobody reads. */
const abandoned = new FinalizationRegistry<FileHandle>((file) => void file.close().catch(() => undefined));

function refuse(error: unknown): never {
  if (!['ENOSPC', 'EDQUOT', 'EFBIG'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  throw new Failure('storageFull', [
    { message: 'The temporary folder has no room for the export. Free some space, or set TMPDIR to another folder.' },
  ]);
}

/** Writes the pieces to a temporary file, and gives them back to be read once, at any pace. */
export async function spool(pieces: AsyncIterable<string | Uint8Array>): Promise<AsyncIterable<Uint8Array>> {
  const path = join(tmpdir(), `shelfline-export-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600).catch(refuse);
  try {
    // Without a name, the file goes when it is closed, or when the process ends in any way.
    await unlink(path);
    for await (const piece of pieces) await file.appendFile(piece);
  } catch (error) {
    await file.close();
    refuse(error);
  }

  async function* read(): AsyncGenerator<Uint8Array> {
    try {
      for (let position = 0; ; ) {
        const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(pieceBytes), 0, pieceBytes, position);
        if (bytesRead === 0) return;
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      await file.close();
    }
  }
  const bytes = read();
  abandoned.register(bytes, file);
  return bytes;
}
