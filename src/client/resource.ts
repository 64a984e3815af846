// The methods of one resource, as they run. Callers see them through the types in resource-types.ts.
import type { Descriptions } from './description.ts';
import {
  type Document,
  documentOf,
  type Fields,
  fieldsWithIncluded,
  identifierOf,
  type PlainRecord,
  readRecords,
  writeRecord,
} from './documents.ts';
import { type Query, queryString } from './query-string.ts';
import type { Reference } from './record-types.ts';
import type { PageRequest } from './resource-types.ts';
import {
  nothingAt,
  type PerspectiveOptions,
  type ReadOptions,
  type Send,
  segment,
  type WriteOptions,
} from './transport.ts';

/** Whatever else it holds, such as `filter` and `sort`, is a query parameter. */
interface Options extends ReadOptions, WriteOptions {
  readonly include?: readonly string[];
  readonly fields?: Fields;
  readonly page?: PageRequest;
  readonly withExtras?: boolean;
}

/** What a client adds to its calls. */
export interface Defaults extends PerspectiveOptions {
  readonly query?: Query | undefined;
}

const maxPageSize = 100;

/** The parameters that a read starts from: the client's, and over them the call's own locale and currency. */
export function readParameters(defaults: Defaults, call: PerspectiveOptions): Query {
  const parameters = { ...defaults.query };
  for (const name of ['locale', 'currency'] as const) {
    const value = call[name] === undefined ? defaults[name] : call[name];
    if (value !== undefined) parameters[name] = value ?? undefined;
  }
  return parameters;
}

/** Only the link's page is taken. Its origin is the server's public one, which may not be the client's. */
function pageIn(link: string | null | undefined, size: number | undefined): PageRequest | null {
  if (!link) return null;
  const parameters = new URL(link).searchParams;
  const after = parameters.get('page[after]');
  return {
    ...(after === null ? { number: Number(parameters.get('page[number]')) } : { after }),
    ...(size && { size }),
  };
}

export function resourceMethods(send: Send, all: Descriptions, type: string, defaults: Defaults) {
  const root = `/${type.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const { cursor, repeats = [], relationships } = all[type] ?? {};
  const repeated = repeats.map((name) => `filter[${name}]`);

  function ask(method: string, subpath: string, options: Options, extra: Parameters<Send>[2] = {}) {
    const { include = [], fields = {}, query, headers, signal, ifMatch, idempotencyKey, ...rest } = options;
    const { locale, currency, ...named } = rest;
    const base = method === 'GET' ? readParameters(defaults, { locale, currency }) : defaults.query;
    const view = {
      include: include.length > 0 ? include : undefined,
      fields: fieldsWithIncluded(all, type, fields, include),
    };
    const search = queryString({ ...base, ...(named as Query), ...view, ...query }, repeated);
    return send(method, root + subpath + search, { headers, signal, ifMatch, idempotencyKey, ...extra });
  }

  async function single(response: Response, { include }: Options, meta = {}): Promise<PlainRecord> {
    const document = await documentOf(response);
    const [record] = readRecords(all, document, include);
    // An id such as "tree" leads to a collection.
    if (!record || Array.isArray(document.data)) throw nothingAt(response.url);
    return { ...record, $meta: { ...record.$meta, etag: response.headers.get('etag'), ...meta } };
  }

  async function collection(subpath: string, options: Options = {}) {
    const document = await documentOf(await ask('GET', subpath, options));
    const items = readRecords(all, document, options.include);
    return { items, meta: document.meta, next: pageIn(document.links?.next, options.page?.size) };
  }

  async function post(content: Parameters<Send>[2], options: Options = {}) {
    const response = await ask('POST', '', options, content);
    return single(response, options, { created: response.status === 201 });
  }

  const act = async (id: string, action: string, options: Options = {}) =>
    single(await ask('POST', `/${segment(id)}/${action}`, options), options);

  const relink =
    (method: string) =>
    async (id: string, name: string, members: readonly Reference[], options: WriteOptions = {}) => {
      const data = members.map((member) => identifierOf(relationships?.[name]?.type, member));
      await send(method, `${root}/${segment(id)}/relationships/${segment(name)}`, { ...options, document: { data } });
    };

  return {
    collection,
    post,
    act,
    list: (options?: Options) => collection('', options),

    async *all(options: Options = {}) {
      let page: PageRequest | null = { size: options.page?.size ?? maxPageSize, ...(cursor && { after: '' }) };
      while (page) {
        const { items, next } = await collection('', { ...options, page, withExtras: false });
        yield* items;
        page = next;
      }
    },

    get: async (id: string, options: Options = {}) => single(await ask('GET', `/${segment(id)}`, options), options),

    async bySlug(slug: string, options: Options = {}) {
      const at = (text: string) => `/by-slug/${segment(text)}`;
      // The redirect leads to the server's public origin, and fetch would drop the key on the way there.
      const first = await ask('GET', at(slug), options, { redirect: 'manual' });
      if (first.ok) return single(first, options, { redirected: first.redirected });
      // A browser hides a redirect's body, so there fetch has to follow it.
      const moved = first.status === 301 ? await documentOf<Document>(first).catch(() => undefined) : undefined;
      const current = String(moved?.meta?.slug ?? slug);
      return single(await ask('GET', at(current), options), options, { redirected: current !== slug || !first.status });
    },

    create: (record: object, options?: Options) =>
      post({ document: { data: writeRecord(all, type, record) } }, options),

    async update(id: string, changes: object, options: Options = {}) {
      const document = { data: { ...writeRecord(all, type, changes), id } };
      return single(await ask('PATCH', `/${segment(id)}`, options, { document }), options);
    },

    link: relink('POST'),
    unlink: relink('DELETE'),

    async delete(id: string, options?: WriteOptions) {
      await send('DELETE', `${root}/${segment(id)}`, options);
    },

    restore: (id: string, options?: Options) => act(id, 'restore', options),
  };
}
