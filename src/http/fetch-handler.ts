import type { IncomingMessage, RequestListener } from 'node:http';
import { type Duplex, duplexPair, Readable } from 'node:stream';
import { createServer } from './edge/node-http.ts';
import type { HttpSettings } from './edge/settings.ts';

/** How long requests under way get to finish at closing. */
const graceMs = 10_000;

export interface FetchHandler {
  fetch(request: Request, address: string | undefined): Promise<Response>;
  /** Lets the requests under way end. */
  close(): Promise<void>;
}

/** These describe one connection, and the host server has its own. */
const connectionHeaders = new Set([
  'connection',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
  'expect',
  'te',
  'trailer',
]);

/** A stated length may be that of bytes which the host has since decoded, so a body is framed afresh. */
function headersOf({ headers }: Request, host: string): Record<string, string> {
  const kept = [...headers].filter(([name]) => !connectionHeaders.has(name) && name !== 'content-length');
  return { host, ...Object.fromEntries(kept), connection: 'keep-alive' };
}

function responseOf(answer: IncomingMessage, method: string): Response {
  const { statusCode: status = 500, headersDistinct } = answer;
  const headers = Object.entries(headersDistinct)
    .filter(([name]) => !connectionHeaders.has(name))
    .flatMap(([name, values = []]) => values.map((value): [string, string] => [name, value]));
  const isEmpty = method === 'HEAD' || [204, 205, 304].includes(status);
  if (isEmpty) answer.resume();
  return new Response(isEmpty ? null : Readable.toWeb(answer), { status, headers });
}

/**
 * Answers web requests. Each goes through Node's own HTTP client and server, joined by a pair of streams in memory,
 * so the router meets the same backpressure and disconnects as on a port.
 */
export function createFetchHandler(listener: RequestListener, { publicUrl }: HttpSettings): FetchHandler {
  const { request: send } = process.getBuiltinModule('node:http');
  const server = createServer({ keepAliveTimeout: 0 }, listener);
  const base = publicUrl ? new URL(publicUrl).pathname.replace(/\/$/, '') : '';
  const open = new Map<Duplex, Promise<unknown>>();

  function connect(remoteAddress: string | undefined): Duplex {
    const [near, far] = duplexPair();
    open.set(near, new Promise((resolve) => near.once('close', resolve)));
    near.once('close', () => {
      open.delete(near);
      far.destroy();
    });
    far.once('close', () => near.push(null));
    server.emit('connection', Object.assign(far, { remoteAddress }));
    return near;
  }

  return {
    fetch: (request, address) =>
      new Promise((resolve, reject) => {
        const { method, signal } = request;
        signal.throwIfAborted();
        const { host, pathname, search } = new URL(request.url);
        const path = `${pathname}/`.startsWith(`${base}/`) ? pathname.slice(base.length) || '/' : pathname;
        const headers = headersOf(request, host);
        const body = request.body && Readable.fromWeb(request.body);
        const outgoing = send({ method, path: path + search, headers, createConnection: () => connect(address) });

        const fail = (error: unknown) => {
          reject(error);
          outgoing.destroy();
        };
        // The listener holds the request, whose signal would stop following its source once that was collected.
        const abort = () => fail(request.signal.reason);
        signal.addEventListener('abort', abort);
        outgoing.on('error', reject).once('close', () => signal.removeEventListener('abort', abort));
        outgoing.once('response', (answer) => {
          const { socket } = answer;
          answer.once('close', () => socket.destroy());
          resolve(responseOf(answer, method));
        });
        // Some hosts give every write a stream, so only its first bytes show that there is a body.
        body?.once('data', () => outgoing.setHeader('transfer-encoding', 'chunked'));
        // A body that is refused is left unread: cancelling it would have some hosts drop the connection unanswered.
        if (body) body.on('error', fail).pipe(outgoing);
        else outgoing.end();
      }),

    async close() {
      const cutOff = setTimeout(() => {
        for (const connection of open.keys()) connection.destroy();
      }, graceMs);
      await Promise.all(open.values());
      clearTimeout(cutOff);
    },
  };
}
