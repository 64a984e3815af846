import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import { Answer } from '../../kernel/answers.ts';
import { httpError } from '../edge/errors.ts';
import { secretOf } from '../edge/session-cookie.ts';
import type { Exchange } from '../jsonapi/exchange.ts';

const source = { header: 'Idempotency-Key' };

export const takesIdempotencyKey = (method: string | undefined): boolean => method === 'POST' || method === 'PATCH';

/** The header's specification makes the key a quoted string, and most clients send it bare. Both mean the same key. */
const unquoted = (key: string) => /^"((?:[^"\\]|\\["\\])*)"$/.exec(key)?.[1]?.replace(/\\(.)/g, '$1') ?? key;

/** The order of an object's members does not make another request. */
const sortedMembers = (_name: string, value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Hashes a body while someone else reads it. The function returned reads what is left, and gives the hash. */
function watchBody(request: IncomingMessage): () => Promise<string> {
  const hash = createHash('sha256');
  request.pause().on('data', (chunk) => hash.update(chunk));
  return async () => {
    await finished(request.resume()).catch(() => {
      throw httpError(400, 'The connection closed before the body was complete');
    });
    return hash.copy().digest('base64');
  };
}

/**
 * Does the work of a POST or PATCH once for each Idempotency-Key, and gives a repeat the first result, which must be JSON.
 * The result is stored in the work's own transaction. Work that fails stores nothing, so it can be tried again.
 */
export async function once<T>(exchange: Exchange, work: () => Promise<T>, { streamsBody = false } = {}): Promise<T> {
  const { request, headers, body, caller, path, query } = exchange;
  const sent = headers['idempotency-key'];
  if (sent === undefined || !takesIdempotencyKey(request.method)) return work();
  const key = unquoted(String(sent));
  if (!/^[ -~]{1,255}$/.test(key)) throw httpError(400, 'The key must be 1 to 255 ASCII characters', source);

  const { bus, store, clock } = exchange.site.kernel;
  const answer = new Answer(store, JSON.stringify([secretOf(request) ?? '', key]), clock.now());
  const contentOf = streamsBody ? watchBody(request) : async () => JSON.stringify(body, sortedMembers);
  // Stored answers to POSTs name no method.
  const method = request.method === 'POST' ? '' : `${request.method} `;
  const describeRequest = async () => `${method}${path}?${query} ${await contentOf()}`;
  const find = () => bus.read(caller, () => answer.find());

  async function repeat(first: Awaited<ReturnType<Answer['find']>>, failure?: unknown): Promise<T> {
    if (!first) throw failure;
    if (!first.answers(await describeRequest())) throw httpError(422, 'This key was used for another request', source);
    return JSON.parse(first.json).result;
  }

  const first = await find();
  if (first) return repeat(first);
  // Twins that arrive together all set to work, so that a slow upload holds no lock. Only the first to finish commits.
  return exchange
    .transaction(async () => {
      const result = await work();
      if (await answer.keep(await describeRequest(), JSON.stringify({ result }))) return result;
      throw httpError(409, 'Another request with this key came first', source);
    })
    .catch(async (failure: unknown) => repeat(await find(), failure));
}
