import type { Document, Meta } from './documents.ts';

/** The admin's files are served from `{root}/admin/assets/`, where the root may have a path behind a proxy. */
const root = new URL(import.meta.url).pathname.split('/admin/')[0] ?? '';
export const adminRoot = `${root}/admin`;
export const apiUrl = (path: string) => `${root}/api/v1${path}`;

export interface Fault {
  readonly detail: string;
  readonly source?: { readonly pointer?: string; readonly parameter?: string };
}

/** A refusal by the server. The status 0 means that it could not be reached. */
export class ApiError extends Error {
  readonly status: number;
  readonly faults: readonly Fault[];

  constructor(status: number, faults: readonly Fault[]) {
    super(faults.map(({ detail }) => detail).join(' '));
    this.status = status;
    this.faults = faults;
  }
}

export type Query = Readonly<Record<string, string | number | boolean | readonly string[] | null | undefined>>;

export interface Request {
  readonly method?: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  /** Empty values are left out, and a list repeats its parameter. */
  readonly query?: Query;
  /** A file is sent as it is, and anything else as JSON. */
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
}

/** Tells the shell when the session has ended, so that it can ask for the password over whatever is on the screen. */
export const sessionEnded = new EventTarget();

export function refusal(path: string, status: number, faults: readonly Fault[] = []): ApiError {
  if (status === 401 && path !== '/session') sessionEnded.dispatchEvent(new Event('ended'));
  return new ApiError(status, faults);
}

/** `path` is below `/api/v1`. The language asked for is the page's. */
export async function api<Data, M = Meta>(
  path: string,
  { method = 'GET', query = {}, body, headers, signal }: Request = {},
): Promise<Document<Data, M>> {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((item) => [name, String(item)]),
  );
  const search = new URLSearchParams(pairs.filter(([, value]) => value !== '')).toString();
  const isFile = body instanceof Blob;

  const response = await fetch(apiUrl(path) + (search && `?${search}`), {
    method,
    signal: signal ?? null,
    body: isFile ? body : body === undefined ? null : JSON.stringify(body),
    headers: {
      'accept-language': document.documentElement.lang,
      ...(method !== 'GET' && { 'content-type': isFile ? 'application/octet-stream' : 'application/vnd.api+json' }),
      ...headers,
    },
  }).catch((error: unknown) => {
    throw signal?.aborted ? error : new ApiError(0, []);
  });

  const parsed = await response.json().catch(() => ({}));
  if (response.ok) return { ...parsed, etag: response.headers.get('etag') ?? undefined };
  throw refusal(path, response.status, parsed.errors);
}
