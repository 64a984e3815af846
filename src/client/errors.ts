/** One thing that the server found wrong, as JSON:API gives it. */
export interface ErrorObject {
  readonly status: string;
  readonly title: string;
  readonly detail: string;
  readonly source?: { readonly pointer?: string; readonly parameter?: string; readonly header?: string };
}

const kinds = {
  400: 'badRequest',
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'notFound',
  409: 'conflict',
  410: 'gone',
  412: 'stale',
  413: 'tooLarge',
  422: 'invalid',
  429: 'rateLimited',
  503: 'unavailable',
  507: 'storageFull',
} as const;

export type ErrorKind = (typeof kinds)[keyof typeof kinds] | 'other';

/** The server refused a request. A network failure or an abort is thrown as `fetch` throws it. */
export class ShelflineError extends Error {
  override readonly name = 'ShelflineError';
  readonly status: number;
  readonly kind: ErrorKind;
  readonly errors: readonly ErrorObject[];
  readonly requestId: string | undefined;
  readonly retryAfterSeconds: number | undefined;

  constructor(status: number, errors: readonly ErrorObject[], headers: Headers = new Headers()) {
    super(errors.map(({ detail }) => detail).join('; ') || `The server answered with status ${status}`);
    this.status = status;
    this.kind = (kinds as Record<number, ErrorKind>)[status] ?? 'other';
    this.errors = errors;
    this.requestId = headers.get('x-request-id') ?? undefined;
    const wait = headers.get('retry-after') ?? '';
    this.retryAfterSeconds = /^\d+$/.test(wait) ? Number(wait) : undefined;
  }

  /** The messages about each attribute or relationship, by a path such as `name` or `images.0.url`. */
  get fields(): Record<string, string[]> {
    const fields = new Map<string, string[]>();
    for (const { source, detail } of this.errors) {
      const [, pointer] = /\/data\/(?:attributes|relationships)\/(.+)/s.exec(source?.pointer ?? '') ?? [];
      const path = pointer?.replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~');
      if (path) fields.set(path, [...(fields.get(path) ?? []), detail]);
    }
    return Object.fromEntries(fields);
  }
}

/** A proxy's error page has no `errors`. */
export async function errorFrom(response: Response): Promise<ShelflineError> {
  const document = (await response.json().catch(() => null)) as { errors?: unknown } | null;
  return new ShelflineError(response.status, Array.isArray(document?.errors) ? document.errors : [], response.headers);
}
