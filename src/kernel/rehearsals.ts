import type { RecordChange } from 'shelfline/contracts';
import { type Call, calls, currentCall } from './call.ts';
import type { Transaction } from './database/transaction.ts';
import { reserveIds } from './ids.ts';
import { type PackedEvent, Rehearsal, type Step } from './rehearsal.ts';
import { Spool } from './spool.ts';

export interface Rehearsed<Value> {
  readonly value: Value;
  readonly wrote: boolean;
  /** Keeps it for a replay. The value must be plain data. */
  keep(): Promise<Recording<Value>>;
}

/**
 * Call it in a command. It makes the rehearsed writes and gives the value, if `holds` accepts the value and every
 * read gives the same rows as before. Otherwise it writes nothing and gives undefined, and the work must be done again.
 */
export type Recording<Value> = (holds: (value: Value) => boolean) => Promise<Value | undefined>;

interface Spooled<Value> {
  readonly value: Value;
  readonly data: readonly unknown[];
  readonly events: readonly PackedEvent[];
}

/** Lets a long command do its work in parts before it takes the write lock, and only replay them under it. */
export class Rehearsals {
  readonly #spool = new Spool();

  /** False once the running command holds the write lock, when rehearsing would only keep it longer. */
  get areUseful(): boolean {
    return !currentCall().transaction?.locked;
  }

  /** Runs work that may send commands, without the lock and without effect. Its reads do not see its writes. */
  async run<Value>(work: () => Promise<Value>): Promise<Rehearsed<Value>> {
    const { actor, requestId, store } = currentCall();
    const rehearsal = new Rehearsal(store.driver);
    const call: Call = { actor, requestId, store, transaction: rehearsal, readOnly: false, events: [], em: undefined };
    const value = await rehearsal.run(() => calls.run(call, work));
    if (call.em || call.events?.length || rehearsal.notes.size > 0)
      throw new Error('Rehearsed work must send a command to publish, note a change or use the unit of work');

    const { steps, data, events, commitCallbacks, wrote } = rehearsal;
    const keep = async () => recordingOf(steps, commitCallbacks, await this.#spool.keep({ value, data, events }));
    return { value, wrote, keep };
  }

  /**
   * Call it before a rehearsal. If that work has to be done again, run it through the function that this gives. The ids
   * of its new records then sort before those of the later rehearsals, as ids do when work is done in order.
   */
  holdPlace(): (work: () => Promise<void>) => Promise<void> {
    const ids = reserveIds();
    return async (work) => {
      const { transaction } = currentCall();
      if (!transaction) throw new Error('Rehearsed work can be done again only inside a command');
      transaction.reservedIds = ids;
      try {
        await work();
      } finally {
        transaction.reservedIds = undefined;
      }
    };
  }

  close(): Promise<void> {
    return this.#spool.close();
  }
}

function recordingOf<Value>(
  steps: readonly Step[],
  commitCallbacks: ReadonlySet<() => void>,
  load: () => Promise<Spooled<Value>>,
): Recording<Value> {
  return async (holds) => {
    const { transaction } = currentCall();
    if (!transaction) throw new Error('A rehearsal can be replayed only inside a command');
    const { value, data, events } = await load();
    if (!holds(value) || !(await replay(steps, data, transaction))) return undefined;

    for (const callback of commitCallbacks) transaction.afterCommit(callback);
    for (const [name, id, type, json] of events) {
      if (type !== undefined) for (const watch of transaction.watchers) watch(changeOf(id, type, json), name);
    }
    return value;
  };
}

async function replay(steps: readonly Step[], data: readonly unknown[], transaction: Transaction): Promise<boolean> {
  const lastCheck = steps.findLastIndex(({ checks }) => checks);
  let hasSavepoint = false;
  let holds = true;
  for (const [at, { action, writes }] of steps.entries()) {
    if (writes && at <= lastCheck && !hasSavepoint) {
      await transaction.script('savepoint replay');
      hasSavepoint = true;
    }
    holds = (await action(data[at] as never)) !== false;
    if (!holds) break;
  }
  if (hasSavepoint) await transaction.script(holds ? 'release replay' : 'rollback to replay; release replay');
  return holds;
}

/** Most watchers need no more than the id, so the event is parsed only on demand. */
function changeOf(id: string, type: string, json: string): RecordChange {
  return {
    id,
    type,
    get label() {
      return JSON.parse(json).payload.label ?? '';
    },
    get changes() {
      return JSON.parse(json).payload.changes;
    },
  };
}
