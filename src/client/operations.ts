// JSON:API's Atomic Operations extension: https://jsonapi.org/ext/atomic/
import type { Descriptions } from './description.ts';
import { documentOf, identifierOf, type ResourceObject, readRecords, writeRecord } from './documents.ts';
import type { Read, Reference, TypesOf, Write } from './record-types.ts';
import { jsonApi, type Send, type WriteOptions } from './transport.ts';

const atomic = `${jsonApi}; ext="https://jsonapi.org/ext/atomic"`;

interface Operation<Result = unknown> {
  readonly op: 'add' | 'update' | 'remove';
  /** Only the compiler sees it. */
  readonly result?: Result;
}

type TypeWith<S, Action> = { [T in keyof S]: Action extends keyof TypesOf<S, T> ? T : never }[keyof S];

interface Builder<S> {
  /** Later operations name the new record as `{ lid }`. */
  create<T extends TypeWith<S, 'create'>>(
    type: T,
    record: Write<S, T, 'create'>,
    options?: { readonly lid?: string },
  ): Operation<Read<S, T>>;
  update<T extends TypeWith<S, 'update'>>(
    type: T,
    target: Reference<NoInfer<T>>,
    changes: Write<S, T, 'update'>,
  ): Operation<Read<S, T>>;
  delete<T extends TypeWith<S, 'delete'>>(type: T, target: Reference<NoInfer<T>>): Operation<undefined>;
}

export type Operations<S> = <const Batch extends readonly Operation[]>(
  build: (operation: Builder<S>) => Batch,
  options?: WriteOptions,
) => Promise<{ -readonly [At in keyof Batch]: Batch[At] extends Operation<infer Result> ? Result : never }>;

export function operationsOn(send: Send, all: Descriptions) {
  const builder = {
    create: (type: string, record: object, { lid }: { lid?: string } = {}) => ({
      op: 'add',
      data: { ...writeRecord(all, type, record), lid },
    }),
    update: (type: string, target: Reference, changes: object) => ({
      op: 'update',
      data: { ...writeRecord(all, type, changes), ...identifierOf(type, target) },
    }),
    delete: (type: string, target: Reference) => ({ op: 'remove', ref: identifierOf(type, target) }),
  };

  return async (build: (operation: typeof builder) => readonly object[], options: WriteOptions = {}) => {
    const batch = build(builder);
    if (batch.length === 0) return [];
    const response = await send('POST', '/operations', {
      ...options,
      headers: { accept: atomic, 'content-type': atomic, ...options.headers },
      document: { 'atomic:operations': batch },
    });
    type Results = { 'atomic:results': { data?: ResourceObject | null }[] };
    const results = response.status === 204 ? [] : (await documentOf<Results>(response))['atomic:results'];
    return batch.map((_, at) => {
      const data = results[at]?.data;
      return data ? readRecords(all, { data })[0] : undefined;
    });
  };
}
