import type { IncomingMessage } from 'node:http';
import type { Reply } from '../declarations/reply.ts';
import { cookieName } from './session-cookie.ts';
import type { HttpSettings } from './settings.ts';

type Headers = Readonly<Record<string, string>>;

const security = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'same-origin',
};

/** Cookies are never allowed: a storefront's page must not read as the member of staff who visits it. */
const sharedWith = (origin: string) => ({
  'access-control-allow-origin': origin,
  'access-control-expose-headers': 'Content-Disposition, ETag, Location, Retry-After, X-Request-Id',
});

const preflight: Reply = {
  status: 204,
  headers: {
    'access-control-allow-methods': 'GET, HEAD, POST, PATCH, DELETE',
    'access-control-allow-headers':
      'Accept, Accept-Language, Authorization, Content-Encoding, Content-Type, Idempotency-Key, If-Match, If-None-Match, Prefer, X-Request-Id',
    'access-control-max-age': '7200',
  },
};

const byCredentials = (headers: Headers, publicCacheControl: string | undefined) => ({
  without: headers,
  shared: publicCacheControl ? { ...headers, 'cache-control': publicCacheControl } : headers,
  with: { ...headers, 'cache-control': 'private, no-store' },
});

/** The security, cache and CORS headers of every response, worked out once. A reply's own replace them. */
export class CommonHeaders {
  readonly #usual: ReturnType<typeof byCredentials>;
  readonly #byOrigin: ReadonlyMap<string | undefined, ReturnType<typeof byCredentials>>;
  readonly #isOpenToAll: boolean;

  constructor({ publicUrl, corsOrigins, publicCacheControl }: HttpSettings) {
    this.#isOpenToAll = corsOrigins.includes('*');
    const listed = this.#isOpenToAll ? [] : corsOrigins;
    const usual = {
      ...security,
      ...(publicUrl?.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
      ...(this.#isOpenToAll && sharedWith('*')),
      vary: `Accept, Accept-Encoding, Accept-Language, Authorization, Cookie${listed.length > 0 ? ', Origin' : ''}`,
    };
    this.#usual = byCredentials(usual, publicCacheControl);
    this.#byOrigin = new Map(
      listed.map((origin) => [origin, byCredentials({ ...usual, ...sharedWith(origin) }, publicCacheControl)]),
    );
  }

  /** `isShareable` says that a shared cache may keep the response, unless it was asked for with credentials. */
  for({ headers: { origin, authorization, cookie } }: IncomingMessage, isShareable: boolean): Headers {
    const choices = this.#byOrigin.get(origin) ?? this.#usual;
    if (authorization !== undefined || cookie?.includes(cookieName)) return choices.with;
    return isShareable ? choices.shared : choices.without;
  }

  /** The answer, if this is a browser asking on behalf of a page that may call the API. */
  preflightFor({ method, headers }: IncomingMessage): Reply | undefined {
    const asks = method === 'OPTIONS' && headers['access-control-request-method'] !== undefined;
    return asks && (this.#isOpenToAll || this.#byOrigin.has(headers.origin)) ? preflight : undefined;
  }
}
