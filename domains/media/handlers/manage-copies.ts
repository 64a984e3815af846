import type { ReadContextOf } from 'shelfline';
import {
  FinishMediaCopyBatch,
  GetMediaCopiesByIds,
  LeaseMediaCopy,
  ListMediaCopies,
  QueueMediaCopy,
} from 'shelfline/contracts';
import type { CopyRow } from '../copying/entities.ts';
import { toCopy } from '../copying/repository.ts';
import { leaseMs, runCopy } from '../copying/run-copy.ts';
import { handle, job, type scope } from '../scope.ts';

const maxFailures = 1000;

const isFree = ({ leasedUntil }: CopyRow, now: string) => leasedUntil === null || leasedUntil <= now;

export const queueMediaCopy = handle(QueueMediaCopy, async (_input, { copies, now }) => {
  const unfinished = (await copies.unfinished()).find(({ scope }) => scope === 'store');
  return toCopy(unfinished ?? (await copies.add('store', now())));
});

export const listMediaCopies = handle(ListMediaCopies, async (input, { copies }) => {
  const { items, total } = await copies.list(input);
  return { items: items.map(toCopy), total };
});

export const getMediaCopiesByIds = handle(GetMediaCopiesByIds, async ({ ids }, { copies }) =>
  (await copies.byIds(ids)).map(toCopy),
);

export const leaseMediaCopy = handle(LeaseMediaCopy, async ({ id, runner, release }, { copies, expectBulk, now }) => {
  if (!release) expectBulk();
  const copy = await copies.get(id);
  if (copy.finishedAt || (copy.runner !== runner && !isFree(copy, now()))) return false;
  const leasedUntil = new Date(Date.parse(now()) + leaseMs).toISOString();
  await copies.change(id, release ? { runner: null, leasedUntil: null } : { runner, leasedUntil, updatedAt: now() });
  return true;
});

export const finishMediaCopyBatch = handle(
  FinishMediaCopyBatch,
  async ({ id, runner, checked, next, failures }, { copies, sources, expectBulk, now }) => {
    expectBulk();
    const copy = await copies.get(id);
    if (copy.runner !== runner) return;
    for (const { url, reason, isPermanent } of failures)
      if (url && isPermanent) await sources.note(url, { hash: null, failure: reason });
    await copies.change(id, {
      updatedAt: now(),
      recordsChecked: copy.recordsChecked + checked,
      failed: copy.failed + failures.length,
      failures: [...copy.failures, ...failures.map(({ url, reason, record }) => ({ url, reason, record }))].slice(
        0,
        maxFailures,
      ),
      ...(next === null ? { finishedAt: now() } : { position: next }),
    });
  },
);

const waiting = async ({ copies, now }: ReadContextOf<typeof scope>) =>
  (await copies.unfinished()).filter((copy) => isFree(copy, now()));

/** It also resumes a copy whose runner has died, once that runner's lease has ended. */
export const runCopies = job(
  'runCopies',
  1,
  async (context) => {
    const { signal } = context;
    for (const { id } of await waiting(context)) if (!signal.aborted) await runCopy(id, context, { signal });
  },
  { onlyIf: async (context) => (await waiting(context)).length > 0 },
);
