// The methods of one resource, with their options and results.
import type { Message, ResultOf } from 'shelfline/contracts';
import type {
  Declared,
  Fieldsets,
  Flat,
  Get,
  Include,
  InputTo,
  Read,
  Reference,
  TypesOf,
  WritableToMany,
  Write,
} from './record-types.ts';
import type { ReadOptions, WriteOptions } from './transport.ts';

export interface View<S, I, F> {
  readonly include?: readonly I[];
  readonly fields?: F & Record<Exclude<keyof F, keyof S>, never>;
}

/** The type that is inferred when no `fields` are given. */
type AllFields = Record<never, never>;

type Frozen<Value> = Value extends object ? { readonly [Key in keyof Value]: Frozen<Value[Key]> } : Value;
type ListInput<S, T> = InputTo<S, T, 'list'>;
export type ParameterName<S, T> = Get<TypesOf<S, T>, 'parameters', never> & string;
type AttachedSort<S, T> = keyof Declared<S, T, 'sorts'> & string;

export type Filter<S, T> = Frozen<
  Omit<ListInput<S, T>, 'sort' | 'page' | 'attached' | ParameterName<S, T>> & Partial<Declared<S, T, 'filters'>>
>;
export type Sort<S, T> =
  | Exclude<Get<NonNullable<Get<ListInput<S, T>, 'sort'>>, number, never>, `${'' | '-'}@${string}`>
  | AttachedSort<S, T>
  | `-${AttachedSort<S, T>}`;

export interface PageRequest {
  readonly number?: number | undefined;
  readonly size?: number | undefined;
  /** Pages by cursor, in a list that has one. The first page's is empty. */
  readonly after?: string | undefined;
}

type Selection<S, T> = ReadOptions & {
  readonly filter?: Filter<S, T> | undefined;
  readonly sort?: Sort<S, T> | readonly Sort<S, T>[] | undefined;
} & Frozen<Pick<ListInput<S, T>, Exclude<ParameterName<S, T>, 'facets' | 'withFacets'> & keyof ListInput<S, T>>>;

type ListResult<S, T> = Declared<S, T, 'list'> extends infer M extends Message ? ResultOf<M> : never;
type Facets<S, T> = NonNullable<Get<ListResult<S, T>, 'facets'>> & Declared<S, T, 'facets'>;

type FacetOptions<S, T, Named, All> = 'facets' extends keyof ListResult<S, T>
  ? { readonly facets?: readonly Named[]; readonly withFacets?: All }
  : unknown;

type FacetsMeta<Known, Named extends keyof Known, All> = [Named] extends [never]
  ? [All] extends [false]
    ? unknown
    : [All] extends [true]
      ? { facets: Known }
      : { facets?: Known }
  : { facets: Required<Pick<Known, Named>> };

export interface List<Item, Meta> {
  items: Item[];
  meta: Meta;
  /** The `page` to ask for next, or null at the end. */
  next: PageRequest | null;
}

/** A record that was asked for by itself. Its `etag` is what `ifMatch` takes. */
export type Single<Found, Meta = unknown> = Found & { $meta: { etag: string } & Meta };

interface Methods<S, T> {
  get<I extends Include<S, T> = never, const F extends Fieldsets<S> = AllFields>(
    id: string,
    options?: View<S, I, F> & ReadOptions,
  ): Promise<Single<Read<S, T, I, F>>>;

  /** A former slug, or in a locale the untranslated one, finds the record too, and sets `$meta.redirected`. */
  bySlug<I extends Include<S, T> = never, const F extends Fieldsets<S> = AllFields>(
    slug: string,
    options?: View<S, I, F> & ReadOptions,
  ): Promise<Single<Read<S, T, I, F>, { redirected: boolean }>>;

  list<
    I extends Include<S, T> = never,
    const F extends Fieldsets<S> = AllFields,
    Named extends keyof Facets<S, T> = never,
    All extends boolean = false,
    Extras extends boolean = true,
  >(
    options?: View<S, I, F> &
      Selection<S, T> &
      FacetOptions<S, T, Named, All> & { readonly page?: PageRequest | undefined; readonly withExtras?: Extras },
  ): Promise<
    List<
      Read<S, T, I, F>,
      Flat<
        Omit<ListResult<S, T>, 'items' | 'next' | 'facets' | 'attachedFacets'> &
          FacetsMeta<Facets<S, T>, Named, All> &
          ([Extras] extends [true] ? Declared<S, T, 'listMeta'> : unknown)
      >
    >
  >;

  /** Every record of the list. A page is fetched when the one before it has been used up. */
  all<I extends Include<S, T> = never, const F extends Fieldsets<S> = AllFields>(
    options?: View<S, I, F> & Selection<S, T> & { readonly page?: Pick<PageRequest, 'size'> },
  ): AsyncGenerator<Read<S, T, I, F>, void>;

  /** `$meta.created` is false when the record was there already, as with a repeated stock adjustment. */
  create<I extends Include<S, T> = never, const F extends Fieldsets<S> = AllFields>(
    record: Write<S, T, 'create'>,
    options?: View<S, I, F> & WriteOptions,
  ): Promise<Single<Read<S, T, I, F>, { created: boolean }>>;

  /** Changes the fields that are given. A record that was read can be given back whole. */
  update<I extends Include<S, T> = never, const F extends Fieldsets<S> = AllFields>(
    id: string,
    changes: Write<S, T, 'update'>,
    options?: View<S, I, F> & WriteOptions,
  ): Promise<Single<Read<S, T, I, F>>>;

  /** Adds members to a to-many relationship, and keeps the rest. */
  link(id: string, name: WritableToMany<S, T>, members: readonly Reference[], options?: WriteOptions): Promise<void>;
  unlink(id: string, name: WritableToMany<S, T>, members: readonly Reference[], options?: WriteOptions): Promise<void>;

  delete(id: string, options?: WriteOptions): Promise<void>;

  restore<I extends Include<S, T> = never, const F extends Fieldsets<S> = AllFields>(
    id: string,
    options?: View<S, I, F> & WriteOptions,
  ): Promise<Single<Read<S, T, I, F>>>;
}

interface MethodsByMessage {
  shape: 'get';
  bySlug: 'bySlug';
  list: 'list' | 'all';
  create: 'create';
  update: 'update' | 'link' | 'unlink';
  delete: 'delete';
  restore: 'restore';
}

/** A method exists if its message is declared, as the route does. */
export type ResourceClient<S, T> = Pick<Methods<S, T>, MethodsByMessage[keyof TypesOf<S, T> & keyof MethodsByMessage]>;
