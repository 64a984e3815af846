import type {
  CategoryNode,
  CreatePreview,
  ExportTranslations,
  FillPrices,
  InputOf,
  ListProductValues,
  MediaUsage,
  Preview,
  ResultOf,
  ShopOverview,
  SuggestProducts,
} from 'shelfline/contracts';
import { type BuiltIn, builtIn } from './built-in.ts';
import { type Descriptions, mergeDescriptions } from './description.ts';
import { type Document, documentOf, type ResourceObject } from './documents.ts';
import { type Operations, operationsOn } from './operations.ts';
import type { Query } from './query-string.ts';
import type { Include, Read } from './record-types.ts';
import { readParameters, resourceMethods } from './resource.ts';
import type { ResourceClient, Single } from './resource-types.ts';
import {
  type CallOptions,
  type Connection,
  connect,
  type PerspectiveOptions,
  type ReadOptions,
  type RequestOptions,
  segment,
  type WriteOptions,
} from './transport.ts';

/** Its `locale` and `currency` go with each read of records, and never with a write. */
export interface ClientOptions<Own = unknown> extends Connection, PerspectiveOptions {
  /** Query parameters for every call of a resource that answers with records. */
  readonly query?: Query | undefined;
  /** Your own domains' resources, and what they attach to others. */
  readonly resources?: Own;
}

export interface Changes {
  items: { recordType: string; recordId: string; action: 'changed' | 'removed' }[];
  /** The `since` of the next call. */
  cursor: string;
  hasMore: boolean;
}

/** The values that each parameter takes, with that of the stored records first. A shop that offers no choice has none. */
export type Perspectives = Record<'locale' | 'currency', string[]> & Record<string, string[] | undefined>;

interface TreeOptions<I> extends ReadOptions {
  readonly filter?: { readonly root?: string | undefined };
  readonly maxDepth?: number | undefined;
  readonly include?: readonly I[];
}

interface UploadOptions extends CallOptions {
  /** By default, the name of a `File`. */
  readonly fileName?: string | undefined;
  readonly alt?: string | undefined;
}

type FileBody = NonNullable<RequestOptions['body']>;

type ClientOf<S> = { readonly [T in keyof S]: ResourceClient<S, T> } & {
  readonly categories: {
    /** The roots, or the one whose slug is `filter.root`, each with its nested `children`. */
    tree<I extends Include<S, 'categories'> = never>(
      options?: TreeOptions<I>,
    ): Promise<(Read<S, 'categories', I> & { children: CategoryNode[] })[]>;
  };
  readonly products: {
    /** What a search box offers while a shopper types. */
    suggestions(q: string, options?: ReadOptions): Promise<ResultOf<typeof SuggestProducts>>;
    /** Makes a draft copy, with its variants. */
    duplicate(id: string, options?: WriteOptions): Promise<Single<Read<S, 'products'>>>;
    /** The commonest brands, tags or option names that contain a text. */
    values(
      field: InputOf<typeof ListProductValues>['field'],
      search?: string,
      options?: CallOptions,
    ): Promise<string[]>;
  };
  readonly posts: {
    /** The commonest tags that contain a text. */
    tags(search?: string, options?: CallOptions): Promise<string[]>;
  };
  readonly media: {
    /** `$meta.created` is false when the library had the file already. */
    upload(file: FileBody, options?: UploadOptions): Promise<Single<Read<S, 'media'>, { created: boolean }>>;
    /** The records that use a picture. */
    usages(id: string, options?: CallOptions): Promise<{ items: MediaUsage[]; total: number }>;
  };
  readonly texts: {
    /** Says that an outdated translation is still right. */
    confirm(id: string, options?: WriteOptions): Promise<Single<Read<S, 'texts'>>>;
    /** A CSV file for a translator, which an import takes back. */
    export(filter?: InputOf<typeof ExportTranslations>, options?: CallOptions): Promise<Response>;
  };
  readonly variants: {
    /** Gives every variant prices in one currency from those in another. With `dryRun` it only reports. */
    fillPrices(fill: InputOf<typeof FillPrices>, options?: WriteOptions): Promise<ResultOf<typeof FillPrices>>;
  };
  /** What a storefront shows around every page: the locales, the currencies and the menu. */
  shop(options?: ReadOptions): Promise<ShopOverview>;
  readonly previews: {
    /** Makes a token that opens one unpublished record. A read takes it as `query: { preview }`. */
    create(preview: InputOf<typeof CreatePreview>, options?: WriteOptions): Promise<Preview & { url: string }>;
  };
  /** The shop's locales and currencies. */
  perspectives(options?: CallOptions): Promise<Perspectives>;
  /** One page of what has changed since a cursor. `now` gives a cursor to start from. */
  changes(since: string, options?: CallOptions & { readonly page?: { readonly size?: number } }): Promise<Changes>;
  /** Runs several writes in one transaction, and gives the result of each. */
  readonly operations: Operations<S>;
  /** Calls any route below `/api/v1`. An error status is thrown, as in every other method. */
  request(method: string, path: string, options?: RequestOptions): Promise<Response>;
};

export type Client<Own = unknown> = ClientOf<BuiltIn & Own>;

export function createClient<const Own extends Descriptions = Record<never, never>>(
  options: ClientOptions<Own>,
): Client<Own> {
  const send = connect(options);
  const all = mergeDescriptions(builtIn, options.resources ?? {});
  const methodsOf = (type: string) => resourceMethods(send, all, type, options);
  const categories = methodsOf('categories');
  const media = methodsOf('media');
  const texts = methodsOf('texts');
  const products = methodsOf('products');

  async function valuesAt(path: string, query: Query, call: CallOptions = {}) {
    const response = await send('GET', path, { ...call, query: { ...query, ...call.query } });
    return (await documentOf<{ meta: { values: string[] } }>(response)).meta.values;
  }

  const client: object = {
    ...Object.fromEntries(Object.keys(all).map((type) => [type, methodsOf(type)])),
    categories: {
      ...categories,
      tree: async (call?: TreeOptions<string>) => (await categories.collection('/tree', call)).items,
    },
    posts: {
      ...methodsOf('posts'),
      tags: (search?: string, call?: CallOptions) => valuesAt('/post-tags', { filter: { search } }, call),
    },
    products: {
      ...products,
      duplicate: (id: string, call?: WriteOptions) => products.act(id, 'duplicate', call),
      values: (field: string, search?: string, call?: CallOptions) =>
        valuesAt('/product-values', { field, filter: { search } }, call),
      async suggestions(q: string, call: ReadOptions = {}) {
        const query = { ...readParameters(options, call), filter: { q }, ...call.query };
        const response = await send('GET', '/products/suggestions', { ...call, query });
        const { data, meta } = await documentOf<Document<ResourceObject[]>>(response);
        const products = data.map((one) => ({ id: one.id, ...one.attributes, ...(one.meta && { $meta: one.meta }) }));
        return { products, ...meta };
      },
    },
    media: {
      ...media,
      async usages(id: string, call?: CallOptions) {
        const response = await send('GET', `/media/${segment(id)}/usages`, call);
        const { data, meta } = await documentOf<Document<ResourceObject[]>>(response);
        return { items: data.map((usage) => ({ type: usage.type, id: usage.id, ...usage.meta })), ...meta };
      },
      upload(file: FileBody, { fileName, alt, ...call }: UploadOptions = {}) {
        const name = fileName ?? (file instanceof File ? file.name : undefined);
        const type = file instanceof FormData ? undefined : { 'content-type': 'application/octet-stream' };
        const headers = { ...type, ...call.headers };
        return media.post({ body: file }, { ...call, headers, query: { fileName: name, alt, ...call.query } });
      },
    },
    texts: {
      ...texts,
      confirm: (id: string, call?: WriteOptions) => texts.act(id, 'confirm', call),
      export: (filter: Query = {}, call: CallOptions = {}) =>
        send('GET', '/translations/export', { ...call, query: { ...filter, ...call.query } }),
    },
    variants: {
      ...methodsOf('variants'),
      async fillPrices(attributes: object, call?: WriteOptions) {
        const response = await send('POST', '/prices/fill', { ...call, document: { data: { attributes } } });
        return (await documentOf(response)).meta;
      },
    },
    async shop(call: ReadOptions = {}) {
      const query = { ...readParameters(options, call), ...call.query };
      return (await documentOf(await send('GET', '/shop', { ...call, query }))).meta;
    },
    previews: {
      async create(attributes: object, call?: WriteOptions) {
        const document = { data: { type: 'previews', attributes } };
        const response = await send('POST', '/previews', { ...call, document });
        return (await documentOf<Document<ResourceObject>>(response)).data.attributes;
      },
    },
    async perspectives(call?: CallOptions) {
      const { meta } = await documentOf<{ meta: { perspectives?: object } }>(await send('GET', '/', call));
      return { locale: [], currency: [], ...meta.perspectives };
    },
    async changes(since: string, { page, ...call }: CallOptions & { page?: Query } = {}) {
      const response = await send('GET', '/changes', { ...call, query: { since, page, ...call.query } });
      const { data, meta } = await documentOf<Document<ResourceObject[]>>(response);
      return { items: data.map(({ attributes }) => attributes), ...meta };
    },
    operations: operationsOn(send, all),
    request: send,
  };
  return client as Client<Own>;
}
