import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { realpath, rename, stat, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';

const stops = ['SIGINT', 'SIGTERM'] as const;

const causes: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Writes a command's text to a file, or without a path to standard output. False if its reader left early, as `head` does. */
export async function writeOutput(
  path: string | undefined,
  text: AsyncIterable<string | Uint8Array>,
): Promise<boolean> {
  try {
    await (path === undefined ? pipeline(text, process.stdout, { end: false }) : writeWhole(path, text));
    return true;
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    if (code === 'EPIPE') return false;
    throw causes[code] ? new Error(`Cannot write ${path ?? 'the export'}: ${causes[code]}`) : error;
  }
}

/** The file appears whole or not at all: until the end, the text goes to another file beside it. */
async function writeWhole(path: string, text: AsyncIterable<string | Uint8Array>): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A pipe or a device must not be replaced.
  if (old && !old.isFile()) return writeFile(path, text);

  const target = old ? await realpath(path) : path;
  const partial = `${target}.${randomUUID().slice(0, 8)}.partial`;
  const discard = () => rmSync(partial, { force: true });
  function stop(signal: NodeJS.Signals): void {
    discard();
    process.kill(process.pid, signal);
  }
  for (const signal of stops) process.once(signal, stop);
  try {
    await writeFile(partial, text, { flag: 'wx', flush: true, mode: old?.mode ?? 0o666 });
    await rename(partial, target);
  } finally {
    for (const signal of stops) process.off(signal, stop);
    discard();
  }
}
