import { Failure, type FailureKind, type Problem } from 'shelfline/contracts';
import type { Reply } from '../declarations/reply.ts';
import type { Translate } from '../locales/phrasebook.ts';
import { STATUS_CODES } from './node-http.ts';

export type Source = { readonly pointer: string } | { readonly parameter: string } | { readonly header: string };

export interface Fault {
  readonly detail: string;
  /** Named before the detail, and never translated. */
  readonly field?: string;
  readonly source?: Source | undefined;
}

export class HttpError extends Error {
  readonly status: number;
  readonly faults: readonly Fault[];
  readonly headers: Readonly<Record<string, string>>;

  constructor(status: number, faults: readonly Fault[], headers: Readonly<Record<string, string>> = {}) {
    super(faults.map(({ detail }) => detail).join('; '));
    this.status = status;
    this.faults = faults;
    this.headers = headers;
  }
}

export const httpError = (status: number, detail: string, source?: Source) =>
  new HttpError(status, [{ detail, source }]);

export const badEncoding = () => httpError(400, 'The URL is not percent-encoded UTF-8. Write a % itself as %25.');

export const nothingIn = (type: string, id: string | undefined, source?: Source) =>
  httpError(404, `There is nothing in ${type} with the id ${id}`, source);

export const readOnly = (relationship: string, source: Source) =>
  httpError(403, `The relationship ${relationship} is read-only`, source);

const statuses: Readonly<Record<FailureKind, number>> = {
  unauthenticated: 401,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  tooLarge: 413,
  invalid: 422,
  rateLimited: 429,
  unavailable: 503,
  storageFull: 507,
};

const maxErrorsShown = 200;

export type Path = NonNullable<Problem['path']>;

export const pointerTo = (...path: Path): Source => ({
  pointer: path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join(''),
});

/** The one place where a failure gets its status. `locate` says where in the request a field of the input came from. */
export function fromFailure(failure: Failure, locate?: (path: Path) => Source | undefined): HttpError {
  const faults = failure.problems.map(({ message, path = [] }) => {
    const source = path.length > 0 || failure.kind === 'invalid' ? locate?.(path) : undefined;
    const field = source && 'parameter' in source ? source.parameter : source ? '' : path.join('.');
    return { detail: message, field, source };
  });
  const inQueryString = failure.kind === 'invalid' && faults.some(({ source }) => source && 'parameter' in source);
  const headers: Record<string, string> = {};
  if (failure.kind === 'unauthenticated') headers['www-authenticate'] = 'Bearer';
  if (failure.retryAfterSeconds !== undefined) headers['retry-after'] = String(failure.retryAfterSeconds);
  return new HttpError(inQueryString ? 400 : statuses[failure.kind], faults, headers);
}

/** For `.catch`: turns a failure into an error that points at the request. */
export const locatedBy =
  (locate: (path: Path) => Source | undefined) =>
  (error: unknown): never => {
    throw error instanceof Failure ? fromFailure(error, locate) : error;
  };

export function errorReply({ status, faults, headers }: HttpError, translate: Translate = (text) => text): Reply {
  const distinct = new Map(
    faults.map((fault) => [JSON.stringify([fault.field || '', fault.detail, fault.source]), fault]),
  );
  const title = translate(STATUS_CODES[status] ?? 'Error');
  const errors = [...distinct.values()].slice(0, maxErrorsShown).map(({ field, detail, source }) => ({
    status: String(status),
    title,
    detail: field ? `${field}: ${translate(detail)}` : translate(detail),
    source,
  }));
  return { status, headers, document: { errors } };
}
