import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { StoreBusy } from '../../src/kernel/database/driver.ts';
import { openDriver } from '../../src/kernel/database/open.ts';
import { maxWaitMs, WriteLock } from '../../src/kernel/database/write-lock.ts';
import { scratchDatabase } from '../support/scratch.ts';

function watch(promise) {
  const watched = { state: 'waiting' };
  promise.then(
    () => Object.assign(watched, { state: 'acquired' }),
    (error) => Object.assign(watched, { state: error instanceof StoreBusy ? 'refused' : error }),
  );
  return watched;
}

describe('in one process', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  async function heldBy(isBulk) {
    const lock = new WriteLock(1000, () => false);
    await lock.acquire(isBulk, () => true);
    return { lock, write: () => watch(lock.acquire(false, () => true)) };
  }

  test('a write behind an ordinary one is refused in time', async () => {
    const writer = (await heldBy(false)).write();
    await vi.advanceTimersByTimeAsync(999);
    expect(writer.state).toBe('waiting');
    await vi.advanceTimersByTimeAsync(1);
    expect(writer.state).toBe('refused');
  });

  test('writes outwait a bulk write and the queue behind it, but not an ordinary write that hangs', async () => {
    const { lock, write } = await heldBy(true);
    const writers = Array.from({ length: 5 }, write);
    await vi.advanceTimersByTimeAsync(60_000);

    for (let released = 0; released < 4; released++) {
      lock.release();
      await vi.advanceTimersByTimeAsync(900);
    }
    expect(writers.map(({ state }) => state)).toEqual([...Array(4).fill('acquired'), 'waiting']);
    await vi.advanceTimersByTimeAsync(100);
    expect(writers[4].state).toBe('refused');
  });

  test('the wait behind a bulk write has an upper bound', async () => {
    const writer = (await heldBy(true)).write();
    await vi.advanceTimersByTimeAsync(maxWaitMs - 1);
    expect(writer.state).toBe('waiting');
    await vi.advanceTimersByTimeAsync(1);
    expect(writer.state).toBe('refused');
  });

  test('a shutdown ends the wait behind a bulk write', async () => {
    const { lock, write } = await heldBy(true);
    const writer = write();
    await vi.advanceTimersByTimeAsync(5500);
    lock.beginShutdown();
    await vi.advanceTimersByTimeAsync(1);
    expect(writer.state).toBe('refused');
  });
});

describe('behind a bulk write of another process', () => {
  async function open(database, lockTimeoutMs) {
    const driver = await openDriver(database, lockTimeoutMs);
    onTestFinished(() => driver.close());
    return driver;
  }

  async function importing(database) {
    const script = `
      const { openDriver } = await import(${JSON.stringify(import.meta.resolve('../../src/kernel/database/open.ts'))});
      const driver = await openDriver(process.argv[1], 30_000);
      const writer = await driver.begin(true);
      console.log('locked');
      process.stdin.once('data', () => writer.commit().then(() => process.exit()));`;
    const args = [...process.execArgv, '--input-type=module', '-e', script, database];
    const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    onTestFinished(() => void child.kill('SIGKILL'));
    await once(child.stdout, 'data');
    return child;
  }

  test('writes wait past their timeout, until it commits or their own process shuts down', async () => {
    const database = scratchDatabase();
    const child = await importing(database);
    const [staying, leaving] = [await open(database, 200), await open(database, 400)];
    const writes = [1, 2].map(() => staying.begin().then((writer) => writer.commit()));
    const watched = writes.map(watch);

    // A write is refused only once its timeout has passed, so by then the shorter timeout has passed too.
    leaving.beginShutdown();
    await expect(leaving.begin()).rejects.toThrow(StoreBusy);
    expect(watched).toEqual([{ state: 'waiting' }, { state: 'waiting' }]);

    child.stdin.write('commit');
    await Promise.all(writes);
  });

  test('one that has died extends no wait', async () => {
    const database = scratchDatabase();
    const child = await importing(database);
    child.kill('SIGKILL');
    await once(child, 'exit');

    const holder = await (await open(database, 30_000)).begin();
    await expect((await open(database, 20)).begin()).rejects.toThrow(StoreBusy);
    await holder.rollback();
  });
});
