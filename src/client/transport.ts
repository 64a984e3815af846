import { errorFrom, ShelflineError } from './errors.ts';
import { type Query, queryString } from './query-string.ts';

export const jsonApi = 'application/vnd.api+json';

export interface CallOptions {
  /** Further query parameters. They replace the client's of the same name. */
  readonly query?: Query | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** How records are shown to a reader. Null sets the client's default aside, and gives the stored values. */
export interface PerspectiveOptions {
  readonly locale?: string | null | undefined;
  readonly currency?: string | null | undefined;
}

export interface ReadOptions extends CallOptions, PerspectiveOptions {}

export interface WriteOptions extends CallOptions {
  /** A record's `$meta.etag`. The write is refused as `stale` if the record has changed since. */
  readonly ifMatch?: string | undefined;
  readonly idempotencyKey?: string | undefined;
}

export interface RequestOptions extends WriteOptions {
  /** Sent as a JSON:API body. */
  readonly document?: object;
  /** Sent as it is, such as a file. */
  readonly body?: RequestInit['body'];
}

export interface Connection {
  /** Where the server is, without `/api/v1`. */
  readonly url: string | URL;
  /** An API key. Without one, the client reads what the public can. */
  readonly key?: string | undefined;
  readonly headers?: CallOptions['headers'];
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** Throws on an error status. With `redirect: 'manual'`, a redirect is a result. */
export type Send = (
  method: string,
  path: string,
  options?: RequestOptions & { readonly redirect?: 'manual' },
) => Promise<Response>;

export function connect(connection: Connection): Send {
  const { url, key } = connection;
  if (url === undefined) throw new TypeError('createClient needs the url of a Shelfline server');
  const root = `${String(url).replace(/(\/api\/v1)?\/*$/, '')}/api/v1`;

  return async (method, path, options = {}) => {
    if (!path.startsWith('/')) throw new TypeError(`"${path}" must be a path below /api/v1, such as /products`);
    const { query = {}, document, ifMatch, idempotencyKey, signal, redirect } = options;
    const headers = new Headers({ accept: jsonApi });
    if (key) headers.set('authorization', `Bearer ${key}`);
    if (document) headers.set('content-type', jsonApi);
    if (ifMatch !== undefined) headers.set('if-match', ifMatch);
    if (idempotencyKey !== undefined) headers.set('idempotency-key', idempotencyKey);
    for (const [name, value] of Object.entries({ ...connection.headers, ...options.headers })) headers.set(name, value);

    const body = document ? JSON.stringify(document) : options.body;
    const search = queryString(query).replace('?', path.includes('?') ? '&' : '?');
    // A browser refuses to run its fetch as another object's method.
    const fetch = connection.fetch ?? globalThis.fetch;
    const response = await fetch(root + path + search, {
      method,
      headers,
      body,
      signal,
      redirect,
      ...(body instanceof ReadableStream && { duplex: 'half' }),
    });
    if (response.status >= 400) throw await errorFrom(response);
    return response;
  };
}

/** An id or slug as a part of a path. One that a URL would read as another route finds nothing. */
export function segment(text: string): string {
  if (!/^\.{0,2}$/.test(text)) return encodeURIComponent(text);
  throw nothingAt(text);
}

export const nothingAt = (text: string) =>
  new ShelflineError(404, [{ status: '404', title: 'Not Found', detail: `"${text}" is no record's id or slug` }]);
