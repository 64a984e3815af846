import type { IncomingMessage } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { promisify } from 'node:util';
import { brotliCompress, constants, createBrotliCompress, createGzip, gzip } from 'node:zlib';
import Negotiator from 'negotiator';
import { isRead } from './body.ts';
import { cookieName } from './session-cookie.ts';

/** Less than this fits in one packet anyway. */
const minBytes = 1024;

// The libraries' defaults take more than twice the time, for a page that is a few percent smaller.
const gzipOptions = { level: 3 };
const brotliOptions = { params: { [constants.BROTLI_PARAM_QUALITY]: 4, [constants.BROTLI_PARAM_LGWIN]: 18 } };

const codings = {
  gzip: { whole: (bytes: Buffer) => promisify(gzip)(bytes, gzipOptions), stream: () => createGzip(gzipOptions) },
  br: {
    whole: (bytes: Buffer) => promisify(brotliCompress)(bytes, brotliOptions),
    stream: () => createBrotliCompress(brotliOptions),
  },
};

export type Coding = keyof typeof codings;

export function codingFor({ headers }: IncomingMessage): Coding | undefined {
  if (!headers['accept-encoding']) return undefined;
  const best = new Negotiator({ headers }).encoding(['gzip', 'br', 'identity']);
  return best === 'gzip' || best === 'br' ? best : undefined;
}

/**
 * The size of a compressed response tells whether text that it echoes matches a secret in it (BREACH). Keys and tokens
 * are only in the answers to writes, and another site can have a browser send a read with a session's cookie.
 */
function couldLeak(request: IncomingMessage): boolean {
  const { cookie, 'sec-fetch-site': site } = request.headers;
  return !isRead(request) || ((site === 'cross-site' || site === 'same-site') && Boolean(cookie?.includes(cookieName)));
}

export function shouldCompress(request: IncomingMessage, contentType: string, body: Buffer | Readable): boolean {
  if (Buffer.isBuffer(body) && body.length < minBytes) return false;
  return /^text\/(?!event-stream)|[/+](json|xml|x-ndjson|javascript)\b/.test(contentType) && !couldLeak(request);
}

/** A file that is served from one buffer again and again is compressed once. */
const remembered = { gzip: new WeakMap<Buffer, Promise<Buffer>>(), br: new WeakMap<Buffer, Promise<Buffer>>() };

/** zlib works on the thread pool. A stream's failure reaches whoever reads the result. */
export function compress(body: Buffer | Readable, coding: Coding, isImmutable: boolean): Promise<Buffer> | Readable {
  if (!Buffer.isBuffer(body)) return pipeline(body, codings[coding].stream(), () => undefined);
  const compressed = remembered[coding].get(body) ?? codings[coding].whole(body);
  if (isImmutable) remembered[coding].set(body, compressed);
  return compressed;
}
