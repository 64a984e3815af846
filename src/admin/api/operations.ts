import { api, type Fault } from './client.ts';
import type { Identifier, Resource } from './documents.ts';

export interface Operation {
  readonly op: 'add' | 'update' | 'remove';
  readonly ref?: Identifier;
  readonly data?: object;
  readonly meta?: { readonly ifMatch: unknown };
}

const mediaType = 'application/vnd.api+json; ext="https://jsonapi.org/ext/atomic"';

/** Writes all or nothing, and gives each operation's record as the whole batch has left it. */
export async function runOperations(operations: readonly Operation[], headers: Readonly<Record<string, string>> = {}) {
  const reply: { readonly data: unknown; readonly 'atomic:results'?: readonly { readonly data?: Resource }[] } =
    await api('/operations', {
      method: 'POST',
      body: { 'atomic:operations': operations },
      headers: { ...headers, 'content-type': mediaType },
    });
  return (reply['atomic:results'] ?? []).map(({ data }) => data);
}

/** The index of the operation that a fault is about, and the fault as that write's own route would give it. */
export function locateFault(fault: Fault): [index: number, fault: Fault] {
  const [, index, pointer = ''] = /^\/atomic:operations\/(\d+)(.*)/.exec(fault.source?.pointer ?? '') ?? [];
  return index ? [Number(index), { ...fault, source: { pointer } }] : [-1, fault];
}
