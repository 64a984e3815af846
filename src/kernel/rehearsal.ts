import { hash } from 'node:crypto';
import { currentCall } from './call.ts';
import type { Driver, Result, Statement } from './database/driver.ts';
import { Transaction } from './database/transaction.ts';

/** What a replay does at one point. It gives false when the rehearsal has turned out to be wrong. */
export type Action<Data> = (data: Data) => Promise<unknown>;

export interface Step {
  readonly action: Action<never>;
  readonly writes: boolean;
  /** Whether the action can give false. */
  checks: boolean;
}

/** An event, ready to be stored. */
export type PackedEvent = readonly [name: string, recordId: string, recordType: string | undefined, json: string];

type Read = [text: string, parameters: readonly unknown[], reusable: boolean, digest: string];
type Write = [text: string, parameters: readonly unknown[], reusable: boolean, changes?: number];

const digestOf = ({ rows }: Result) => (rows.length === 0 ? '' : hash('sha1', JSON.stringify(rows), 'base64'));

function execute([text, parameters, reusable]: Read | Write): Result | Promise<Result> {
  const call = currentCall();
  return call.store.execute(call, text, parameters, reusable);
}

const readAgain: Action<Read> = async (read) => digestOf(await execute(read)) === read[3];

const write: Action<Write> = async (statement) => {
  const { changes } = await execute(statement);
  return changes === (statement[3] ?? changes);
};

const cannotRehearse = (what: string) => new Error(`This cannot be rehearsed: ${what.slice(0, 80)}`);

/**
 * A transaction that takes no lock and changes nothing. Its reads go to the committed store, so they miss its own
 * writes. It records both, for a replay under the lock in which every read must give the same rows again.
 */
export class Rehearsal extends Transaction {
  readonly steps: Step[] = [];
  /** For each step. It is plain data, so that it can wait in a file. */
  readonly data: unknown[] = [];
  readonly events: PackedEvent[] = [];
  readonly commitCallbacks = new Set<() => void>();
  readonly #store: Driver;
  #wrote = false;

  constructor(driver: Driver) {
    super(driver);
    this.#store = driver;
  }

  get wrote(): boolean {
    return this.#wrote;
  }

  /** So that no read goes round it unrecorded, as `peek` would. */
  override get locked(): boolean {
    return true;
  }

  override async execute(statement: Statement): Promise<Result> {
    const { text, parameters, reusable, readOnly } = statement;
    if (readOnly || /^\s*(select|with)\b/i.test(text)) {
      const result = await this.#store.read({ text, parameters, reusable, readOnly: true });
      this.#record(readAgain, [text, parameters, reusable, digestOf(result)], false);
      return result;
    }
    const recorded: Write = [text, parameters, reusable];
    const step = this.defer(write, recorded);
    const refuse = () => this.#refuse(text);
    return {
      get rows() {
        return refuse();
      },
      // A caller that asks gets the likeliest number, and the replay checks it.
      get changes() {
        step.checks = true;
        recorded[3] = /^\s*delete\b/i.test(text) ? 0 : 1;
        return recorded[3];
      },
    };
  }

  override async script(text: string): Promise<void> {
    this.#refuse(text);
  }

  override discard(): void {
    this.#refuse('discarding the writes');
  }

  override afterCommit(callback: () => void): void {
    this.commitCallbacks.add(callback);
  }

  /** Leaves a write to the replay. */
  defer<Data>(action: Action<Data>, data: Data): Step {
    this.#wrote = true;
    return this.#record(action, data, true);
  }

  /** A check may send commands, which must not be among the writes that a failed replay takes back. */
  assume<Data>(check: Action<Data>, data: Data): void {
    if (this.#wrote) this.#refuse('an assumption after a write');
    this.#record(check, data, false);
  }

  #record<Data>(action: Action<Data>, data: Data, writes: boolean): Step {
    const step = { action, writes, checks: !writes };
    this.steps.push(step);
    this.data.push(data);
    return step;
  }

  #refuse(what: string): never {
    const error = cannotRehearse(what);
    this.fail(error);
    throw error;
  }
}

export function currentRehearsal(): Rehearsal | undefined {
  const { transaction } = currentCall();
  return transaction instanceof Rehearsal ? transaction : undefined;
}

/**
 * For a fact that a rehearsal cannot read, since it follows from writes that are yet to be made. In a rehearsal this
 * gives true, and the replay runs `check` at the same point. Anywhere else it gives false. `data` must be plain data.
 */
export function assumeInRehearsal<Data>(check: (data: Data) => Promise<boolean>, data: Data): boolean {
  const rehearsal = currentRehearsal();
  rehearsal?.assume(check, data);
  return rehearsal !== undefined;
}
