// A file is written under a partial name, and renamed when it is whole. This removes the partial ones however the
// work ends: at once after an error or a signal, and at the next write to that folder after a kill.
import { hash, randomBytes } from 'node:crypto';
import { readlinkSync, rmSync } from 'node:fs';
import { lstat, readdir, rm } from 'node:fs/promises';
import { constants, hostname } from 'node:os';
import { join, resolve } from 'node:path';

const stops = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const partialName = /^\.shelfline-(\w{8})-(\d+)-\w{12}\.partial$/;
const dayMs = 86_400_000;
const whole = { recursive: true, force: true, maxRetries: 3 };

const inUse = new Set<string>();

/** Process ids mean something only on one machine, and on Linux only in one container. */
const host = (() => {
  let namespace = '';
  try {
    namespace = readlinkSync('/proc/self/ns/pid');
  } catch {}
  return hash('sha256', `${hostname()} ${namespace}`).slice(0, 8);
})();

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Gives the work an unused path in the folder, and afterwards removes the file or folder that is still there. */
export async function withPartial<T>(folder: string, work: (path: string) => Promise<T>): Promise<T> {
  const path = resolve(folder, `.shelfline-${host}-${process.pid}-${randomBytes(6).toString('hex')}.partial`);
  inUse.add(path);
  try {
    return await work(path);
  } finally {
    await rm(path, whole).catch(() => undefined);
    inUse.delete(path);
  }
}

/**
 * Removes the partial files of killed processes. Those whose process cannot be asked after go once they are
 * `maxAgeMs` old. With `ownFolder`, which says that the folder holds nothing else, so do files of any name.
 */
export async function sweepPartials(folder: string, { maxAgeMs = dayMs, ownFolder = false } = {}): Promise<void> {
  async function sweep(name: string): Promise<void> {
    const [isPartial, itsHost, pid] = partialName.exec(name) ?? [];
    if (!isPartial && !ownFolder) return;
    const path = join(folder, name);
    const isOrphan = itsHost === host && hasEnded(Number(pid));
    if (isOrphan || Date.now() - (await lstat(path)).mtimeMs > maxAgeMs) await rm(path, whole);
  }
  // What cannot be removed, such as another user's file, must not stop the work that follows.
  for (const name of await readdir(folder).catch(() => [])) await sweep(name).catch(() => undefined);
}

/** For a command's work: a signal or a crash removes this process's partial files before it ends the process. */
export async function removingPartialsOnExit<T>(work: () => Promise<T>): Promise<T> {
  function discard(): void {
    for (const path of inUse) {
      try {
        rmSync(path, whole);
      } catch {}
    }
  }
  function stopListening(): void {
    for (const signal of stops) process.off(signal, stop);
    process.off('exit', discard);
  }
  function stop(signal: (typeof stops)[number]): void {
    // It still listens meanwhile, since a terminal and the launcher each pass on the same Ctrl-C.
    discard();
    stopListening();
    if (process.listenerCount(signal) > 0) return;
    process.kill(process.pid, signal);
    // A container's first process outlives a signal that it does not handle.
    process.exit(128 + constants.signals[signal]);
  }
  for (const signal of stops) process.on(signal, stop);
  process.on('exit', discard);
  return work().finally(stopListening);
}
