import type { BuiltIn } from './built-in.ts';
import type { Include, Read } from './record-types.ts';
import type { Filter, Sort } from './resource-types.ts';

export type { Image } from 'shelfline/contracts';
export type { BuiltIn } from './built-in.ts';
export { type Changes, type Client, type ClientOptions, createClient, type Perspectives } from './client.ts';
export type { Descriptions } from './description.ts';
export { type ErrorKind, type ErrorObject, ShelflineError } from './errors.ts';
export { type JsonLdOptions, productJsonLd } from './json-ld.ts';
export type { Identifier } from './record-types.ts';
export type { List, PageRequest, Single } from './resource-types.ts';
export type { CallOptions, ReadOptions, WriteOptions } from './transport.ts';

/** A record as the client gives it: `RecordOf<'products', 'variants'>`. `Own` is the type of the client's `resources`. */
export type RecordOf<
  Type extends keyof (BuiltIn & Own),
  Included extends Include<BuiltIn & Own, Type> = never,
  Own = unknown,
> = Read<BuiltIn & Own, Type, Included>;

export type FilterOf<Type extends keyof (BuiltIn & Own), Own = unknown> = Filter<BuiltIn & Own, Type>;
export type SortOf<Type extends keyof (BuiltIn & Own), Own = unknown> = Sort<BuiltIn & Own, Type>;
