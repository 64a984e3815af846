import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { guardedRequest, type Resolve } from 'shelfline';
import type { Settings } from '../settings.ts';
import { notPublic } from './not-public.ts';

export interface Outcome {
  readonly responseStatus: number | null;
  readonly responseExcerpt: string | null;
  /** Null for a success. */
  readonly error: string | null;
  /** The `Retry-After` header, as it came. */
  readonly retryAfter?: string | undefined;
  readonly slow: boolean;
}

const excerptBytes = 1024;
const slowMs = 2000;

const storable = (text: string) => text.slice(0, excerptBytes).replaceAll('\0', '').toWellFormed();

/** Trying several addresses fails with an error that has no message of its own. */
function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

function faultOf(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  return `The endpoint answered ${status}${status >= 300 && status < 400 ? ', and redirects are not followed' : ''}`;
}

/** The status decides an attempt, so a body that breaks off or never ends is kept as far as it came. */
async function excerptOf(response: IncomingMessage): Promise<string> {
  let read = Buffer.alloc(0);
  response.on('data', (chunk: Buffer) => {
    read = Buffer.concat([read, chunk], Math.min(read.length + chunk.length, excerptBytes));
    if (read.length === excerptBytes) response.destroy();
  });
  await once(response, 'close').catch(() => undefined);
  return storable(read.toString());
}

/** Makes the requests. */
export class Courier {
  readonly #resolve: Resolve;
  readonly #settings: Settings;

  constructor(resolve: Resolve, settings: Settings) {
    this.#resolve = resolve;
    this.#settings = settings;
  }

  /** Never rejects. */
  async post(url: string, headers: Record<string, string>, body: string, stopping: AbortSignal): Promise<Outcome> {
    const { timeoutMs } = this.#settings;
    const began = performance.now();
    const timeout = new AbortController();
    const abort = () => timeout.abort();
    const timer = setTimeout(abort, timeoutMs);
    stopping.addEventListener('abort', abort);
    const wasSlow = () => timeout.signal.aborted || performance.now() - began > slowMs;
    try {
      const response = await guardedRequest(new URL(url), {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
        body,
        signal: timeout.signal,
        resolve: this.#resolve,
        refusal: this.#settings.allowPrivate ? undefined : (address) => new Error(notPublic(address)),
      });
      const responseStatus = response.statusCode ?? 0;
      const responseExcerpt = await excerptOf(response);
      const retryAfter = response.headers['retry-after'];
      return { responseStatus, responseExcerpt, retryAfter, error: faultOf(responseStatus), slow: wasSlow() };
    } catch (thrown) {
      const error = timeout.signal.aborted ? `No answer within ${timeoutMs} ms` : storable(reasonOf(thrown));
      return { responseStatus: null, responseExcerpt: null, error, slow: wasSlow() };
    } finally {
      clearTimeout(timer);
      stopping.removeEventListener('abort', abort);
    }
  }
}
