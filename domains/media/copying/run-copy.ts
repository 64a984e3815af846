import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setTimeout as pause, setImmediate as yieldToEventLoop } from 'node:timers/promises';
import {
  Failure,
  FetchMediaSource,
  FinishMediaCopyBatch,
  GetMediaCopyBatch,
  type InputOf,
  LeaseMediaCopy,
  type Message,
  RelinkMediaSources,
  type ResultOf,
} from 'shelfline/contracts';
import { Hosts } from './hosts.ts';

export const leaseMs = 30_000;

type Send<M extends Message> = (message: M, input: InputOf<M>) => Promise<ResultOf<M>>;

/** What both a job's context and the command line's application can do. */
interface Bus {
  readonly query: Send<typeof GetMediaCopyBatch>;
  readonly command: Send<typeof LeaseMediaCopy> &
    Send<typeof FetchMediaSource> &
    Send<typeof RelinkMediaSources> &
    Send<typeof FinishMediaCopyBatch>;
}

type Failed = InputOf<typeof FinishMediaCopyBatch>['failures'][number];

interface Options {
  readonly signal?: AbortSignal;
  readonly wait?: (seconds: number) => Promise<unknown>;
}

const reasonOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).slice(0, 1000).replaceAll('\0', '').toWellFormed();

/**
 * Runs a copy to its end, unless another runner holds it, and says whether it did. Every step is a command of its own,
 * so no lock is held while a picture is fetched, and the next runner starts at the unfinished batch.
 */
export async function runCopy(id: string, { query, command }: Bus, options: Options = {}): Promise<boolean> {
  const runner = randomUUID();
  if (!(await command(LeaseMediaCopy, { id, runner }))) return false;
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, options.signal ?? ended.signal]);
  setMaxListeners(0, signal);
  const hosts = new Hosts(options.wait ?? ((seconds) => pause(seconds * 1000, undefined, { signal })));
  const failedUrls = new Set<string>();

  async function copyBatch({ records, settled }: ResultOf<typeof GetMediaCopyBatch>): Promise<Failed[]> {
    const failures: Failed[] = [];
    const fetches = new Map<string, Promise<void>>();

    async function fetchOne(url: string, record: Failed['record']): Promise<void> {
      const earlier = settled[url];
      if (earlier === null || failedUrls.has(url)) return;
      const fail = (reason: string, isPermanent: boolean) => {
        failedUrls.add(url);
        failures.push({ url, reason, record, isPermanent });
      };
      if (earlier !== undefined) return fail(earlier, false);
      const attempt = () => {
        signal.throwIfAborted();
        return command(FetchMediaSource, { id, url });
      };
      await hosts.request(url, attempt).catch((error: unknown) => {
        fail(reasonOf(error), error instanceof Failure && (error.kind === 'invalid' || error.kind === 'tooLarge'));
      });
    }

    for (const { urls, ...record } of records) {
      for (const url of urls) if (!fetches.has(url)) fetches.set(url, fetchOne(url, record));
    }
    for (const { urls, ...record } of records) {
      await Promise.all(urls.map((url) => fetches.get(url)));
      if (signal.aborted || urls.every((url) => failedUrls.has(url))) continue;
      await command(RelinkMediaSources, { id, record }).catch((error: unknown) => {
        failures.push({ url: null, reason: reasonOf(error), record, isPermanent: false });
      });
    }
    return failures;
  }

  const renew = async () => {
    if (!(await command(LeaseMediaCopy, { id, runner }).catch(() => true))) ended.abort();
  };
  const heartbeat = setInterval(renew, leaseMs / 3);
  try {
    while (!signal.aborted) {
      const batch = await query(GetMediaCopyBatch, { id });
      const failures = await copyBatch(batch);
      if (signal.aborted) break;
      await command(FinishMediaCopyBatch, { id, runner, checked: batch.checked, next: batch.next, failures });
      if (batch.next === null) return true;
      await yieldToEventLoop();
    }
    return false;
  } finally {
    clearInterval(heartbeat);
    ended.abort();
    await command(LeaseMediaCopy, { id, runner, release: true });
  }
}
