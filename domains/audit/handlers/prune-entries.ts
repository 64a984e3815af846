import { setImmediate } from 'node:timers/promises';
import { job } from '../scope.ts';

const rowsPerTransaction = 500;

/** The time before which entries have expired, if any do. */
const expiry = (keepDays: number | undefined, now: string) =>
  keepDays === undefined ? undefined : new Date(Date.parse(now) - keepDays * 86_400_000).toISOString();

export const pruneEntries = job('pruneEntries', 3600, async ({ entries, settings, transaction, signal, now }) => {
  const time = expiry(settings.keepDays, now());
  if (!time) return;
  let removed = rowsPerTransaction;
  while (removed === rowsPerTransaction && !signal.aborted) {
    removed = await transaction(() => entries.removeBefore(time, rowsPerTransaction));
    // Lets requests in between two batches.
    await setImmediate();
  }
});
