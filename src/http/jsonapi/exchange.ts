import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import type { Actor, Locale, Message, Permission, Perspective } from 'shelfline/contracts';
import type { Caller } from '../../kernel/call.ts';
import type { Send } from '../declarations/resource.ts';
import { badEncoding, httpError } from '../edge/errors.ts';
import { localeOf } from '../edge/negotiation.ts';
import type { Site } from '../edge/site.ts';
import type { Translator } from '../locales/translations.ts';
import type { Models } from './model.ts';

interface Arrival {
  readonly request: IncomingMessage;
  readonly params: Readonly<Record<string, string>>;
  readonly body: unknown;
  readonly caller: Caller;
}

/** An import takes up to 500 `map` parameters. */
const maxParameters = 600;

const hostPattern = /^([a-z0-9._-]+|\[[0-9a-f:.]+\])(:\d{1,5})?$/i;

/** `URLSearchParams` alone would put U+FFFD for the bytes that it cannot read, and search for that. */
function parseQuery(text: string): URLSearchParams {
  try {
    decodeURIComponent(text);
  } catch {
    throw badEncoding();
  }
  const query = new URLSearchParams(text);
  if (query.size > maxParameters) throw httpError(400, `The URL has over ${maxParameters} query parameters`);
  return query;
}

/** One request, and the bus as its sender may use it. */
export class Exchange {
  readonly site: Site;
  readonly models: Models;
  readonly translator: Translator;
  readonly request: IncomingMessage;
  readonly params: Readonly<Record<string, string>>;
  readonly body: unknown;
  caller: Caller;
  /** The part of the caller's perspective that is not the default. */
  unusual: Perspective | undefined;
  /** The language of messages and labels. */
  readonly locale: Locale;
  /** What every link starts with. */
  readonly origin: string;
  readonly path: string;
  readonly query: URLSearchParams;

  constructor(
    site: Site,
    { models, translator }: Pick<Exchange, 'models' | 'translator'>,
    { request, params, body, caller }: Arrival,
  ) {
    const { headers } = request;
    // A proxy may send the whole URL in place of the path.
    const url = request.url?.replace(/^https?:\/\/[^/?]*/i, '') || '/';
    const { host = 'localhost' } = headers;
    if (!hostPattern.test(host)) throw httpError(400, 'The Host header is not a host name', { header: 'Host' });
    const mark = url.indexOf('?');

    this.site = site;
    this.models = models;
    this.translator = translator;
    this.request = request;
    this.params = params;
    this.body = body;
    this.caller = caller;
    this.locale = localeOf(headers['accept-language']);
    this.origin = site.settings.publicUrl ?? `http://${host}`;
    this.path = mark < 0 ? url : url.slice(0, mark);
    this.query = parseQuery(mark < 0 ? '' : url.slice(mark + 1));
  }

  get actor(): Actor {
    return this.caller.actor;
  }

  get headers(): IncomingHttpHeaders {
    return this.request.headers;
  }

  readonly send: Send = (message, input) => this.site.kernel.bus.send(message, input, this.caller);

  /** For messages known only from a resource's definition. The bus checks the input; the definition typed the result. */
  ask<Result>(message: Message, input: object): Promise<Result> {
    return this.send(message, input) as Promise<Result>;
  }

  can(permission: Permission): boolean {
    return this.site.kernel.bus.can(this.actor, permission);
  }

  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.site.kernel.bus.write(this.caller, work);
  }

  /** This request's URL, or the same with another path or query. */
  link(path = this.path, query = this.query): string {
    return query.size > 0 ? `${this.origin}${path}?${query}` : `${this.origin}${path}`;
  }
}
