import type { IncomingMessage } from 'node:http';
import { type Clock, guardedRequest, type Resolve } from 'shelfline';
import { Failure, forbidden, invalid } from 'shelfline/contracts';
import type { Settings } from '../settings.ts';

const maxRedirects = 5;
/** Image hosts convert to what a client prefers, so this asks for the formats that originals have. */
const headers = { accept: 'image/jpeg, image/png, image/gif, */*;q=0.5' };

const temporary = (message: string, retryAfterSeconds?: number) =>
  new Failure('unavailable', [{ message }], retryAfterSeconds);

const notPublic = (address: string) =>
  forbidden(`${address} is not a public address. SHELFLINE_MEDIA_ALLOW_PRIVATE=true allows it`);

/** The header holds seconds or a date. */
function secondsIn(retryAfter: string | undefined, now: Date): number | undefined {
  if (retryAfter === undefined) return undefined;
  const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - now.getTime()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds));
}

function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return error instanceof Error ? ('code' in error ? String(error.code) : error.message) : String(error);
}

interface Needs {
  readonly resolve: Resolve;
  readonly settings: Settings;
  readonly clock: Clock;
}

/** Requests outside pictures. What may pass fails as `unavailable`, and what will not as `invalid`. */
export class Downloader {
  readonly #needs: Needs;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** The time limit covers the redirects and the whole body. */
  async read<T>(
    url: string,
    stopping: AbortSignal,
    use: (body: AsyncIterable<Uint8Array>, announcedBytes: number) => Promise<T>,
  ): Promise<T> {
    const { copyTimeoutMs } = this.#needs.settings;
    const ending = new AbortController();
    const abort = () => ending.abort();
    const timer = setTimeout(abort, copyTimeoutMs);
    stopping.addEventListener('abort', abort);

    function explain(error: unknown): never {
      if (error instanceof Failure) throw error;
      throw ending.signal.aborted
        ? temporary(`The picture did not arrive within ${copyTimeoutMs} ms`)
        : temporary(`The request for the picture failed: ${causeOf(error)}`);
    }

    async function* bodyOf(response: IncomingMessage): AsyncGenerator<Uint8Array> {
      try {
        yield* response;
      } catch (error) {
        explain(error);
      }
    }

    try {
      const response = await this.#follow(new URL(url), ending.signal).catch(explain);
      return await use(bodyOf(response), Number(response.headers['content-length'] ?? 0));
    } finally {
      clearTimeout(timer);
      stopping.removeEventListener('abort', abort);
      abort();
    }
  }

  async #follow(first: URL, signal: AbortSignal): Promise<IncomingMessage> {
    const { resolve, settings, clock } = this.#needs;
    const refusal = settings.allowPrivate ? undefined : notPublic;
    let url = first;
    for (let redirects = 0; redirects <= maxRedirects; redirects++) {
      const response = await guardedRequest(url, { method: 'GET', headers, signal, resolve, refusal });
      const { statusCode: status = 0, headers: given } = response;
      if (status === 200) return response;
      response.destroy();
      const answered = `The host answered ${status}`;
      if (status === 408 || status === 429 || status >= 500)
        throw temporary(answered, secondsIn(given['retry-after'], clock.now()));
      const target = status >= 300 && status < 400 && given.location ? URL.parse(given.location, url.href) : null;
      if (target?.protocol !== 'http:' && target?.protocol !== 'https:') throw invalid(answered);
      url = target;
    }
    throw invalid(`The host redirected more than ${maxRedirects} times`);
  }
}
