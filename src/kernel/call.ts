import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityManager } from '@mikro-orm/sql';
import type { Actor, Perspective } from 'shelfline/contracts';
import type { Driver, Result, Snapshot } from './database/driver.ts';
import type { Transaction } from './database/transaction.ts';

/** Who is asking, and the id under which the request is logged. */
export interface Caller {
  readonly actor: Actor;
  readonly requestId: string;
  /** Only reads have one, so that a write always works on the stored values. */
  readonly perspective?: Perspective | undefined;
}

/** An event as it is stored and delivered. */
export interface Occurrence<Payload = { readonly id: string }> extends Omit<Caller, 'perspective'> {
  readonly id: string;
  readonly name: string;
  readonly payload: Payload;
  readonly at: string;
}

/** What a call needs of its store. */
interface CallStore {
  readonly driver: Driver;
  execute(call: Call, text: string, parameters: readonly unknown[], reusable: boolean): Result | Promise<Result>;
}

/** The state of one running handler. Services are made once, at start-up, and find it here. */
export interface Call extends Caller {
  readonly store: CallStore;
  readonly transaction: Transaction | undefined;
  /** Where reads outside a transaction go, if not to the store as it is. */
  readonly snapshot?: Snapshot | undefined;
  /** A query or a guard: neither it nor anything that it sends may write. */
  readonly readOnly: boolean;
  /** For a query that another query sent: the outermost one. */
  readonly outermostRead?: Call | undefined;
  /** Events published and not yet stored. Only a call that can write has this list. */
  readonly events: Occurrence[] | undefined;
  /** The handler's unit of work, made on first use. */
  em: EntityManager | undefined;
}

export const calls = new AsyncLocalStorage<Call>();

export function currentCall(): Call {
  const call = calls.getStore();
  if (!call) throw new Error('This works only inside a handler, subscriber or job');
  return call;
}

export const anonymous: Actor = { kind: 'anonymous', id: null, name: 'anonymous', role: null };
export const system: Actor = { kind: 'system', id: null, name: 'system', role: 'admin' };
