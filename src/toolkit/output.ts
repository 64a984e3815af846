import { createWriteStream, fstatSync, fsyncSync } from 'node:fs';
import { open, realpath, rename, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { removingPartialsOnExit, sweepPartials, withPartial } from '../kernel/partial-files.ts';
import { codeOf, writeFaultOf } from '../kernel/write-faults.ts';

type Text = AsyncIterable<string | Uint8Array>;

/** Writes a command's text to a file, or without a path to standard output. False if its reader left early, as `head` does. */
export async function writeOutput(path: string | undefined, text: Text): Promise<boolean> {
  try {
    await (path === undefined ? writeStandard(text) : writeWhole(path, text));
    return true;
  } catch (error) {
    if (codeOf(error) === 'EPIPE') return false;
    const fault = writeFaultOf(error);
    throw fault ? new Error(`Cannot write ${path ?? 'to standard output'}: ${fault}`) : error;
  }
}

function writeStandard(text: Text): Promise<void> {
  if (!fstatSync(1).isFile()) return pipeline(text, process.stdout, { end: false });
  // When the disk fills up in the middle of a piece, `process.stdout` drops the rest of it and reports nothing.
  return pipeline(text, createWriteStream('', { fd: 1, autoClose: false }));
}

/** `writeFile` would do, but Yarn's Plug'n'Play replaces it with one that takes no iterable. */
async function writePieces(path: string, text: Text, flag: 'w' | 'wx', mode = 0o666): Promise<void> {
  const file = await open(path, flag, mode);
  try {
    for await (const piece of text) await file.appendFile(piece);
    if (flag === 'wx') fsyncSync(file.fd);
  } finally {
    await file.close();
  }
}

/** The file appears whole or not at all: until the end, the text goes to another file beside it. */
async function writeWhole(path: string, text: Text): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A pipe or a device must not be replaced.
  if (old && !old.isFile()) return writePieces(path, text, 'w');

  const target = old ? await realpath(path) : path;
  await sweepPartials(dirname(target));
  await removingPartialsOnExit(() =>
    withPartial(dirname(target), async (partial) => {
      await writePieces(partial, text, 'wx', old?.mode);
      await rename(partial, target);
    }),
  );
}
