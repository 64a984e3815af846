import { Failure, Id } from 'shelfline/contracts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { fromFailure, HttpError, locatedBy, nothingIn, type Path, pointerTo, type Source } from '../edge/errors.ts';
import { matches, prefixOf, stale } from '../edge/versions.ts';
import type { Exchange } from './exchange.ts';
import type { Model } from './model.ts';
import { inOperation, type Operation, operationsKey } from './operations-document.ts';
import { findAll, isGuarded } from './records.ts';
import { locateField, readSubmission, type Submission } from './request-document.ts';
import { relink, reverseLenses, submit } from './writes.ts';

/** A write to one resource, with its local ids filled in. */
interface Write {
  readonly operation: Operation;
  readonly id: string | undefined;
  /** A removal has none. */
  readonly submission: Submission | undefined;
}

/** Has the errors of some work point into its operation. */
export async function during<T>({ index }: Operation, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    const error = thrown instanceof Failure ? fromFailure(thrown) : thrown;
    throw error instanceof HttpError ? inOperation(index, error) : error;
  }
}

function within(write: Write | undefined, source: Source | undefined): Source | undefined {
  const pointer = source && 'pointer' in source ? source.pointer : '';
  return write && { pointer: `/${operationsKey}/${write.operation.index}${pointer}` };
}

const idOf = ({ target }: Operation) => Id.safeParse(target.id).data;

/** Runs operations in their order. Use it inside one transaction. */
export class Batch {
  readonly #exchange: Exchange;
  readonly #ids = new Map<string, string>();
  readonly #records = new Map<Operation, ResourceRecord>();
  /** Consecutive writes to different records of one type, which its `bulk` command will take together. */
  readonly #queue = new Map<string | Operation, Write>();
  #queuedModel: Model | undefined;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  /** Returns the record that each operation created or updated. */
  async run(operations: readonly Operation[]): Promise<ReadonlyMap<Operation, ResourceRecord>> {
    const checkAfterwards = await this.#checkVersions(operations);
    for (const operation of operations) await this.#take(operation);
    await this.#flush();
    checkAfterwards();
    return this.#records;
  }

  /** All are judged before the first write, which may move the version of another operation's record. */
  async #checkVersions(operations: readonly Operation[]): Promise<() => void> {
    const refusalOf = ({ index }: Operation) => inOperation(index, stale(pointerTo('meta', 'ifMatch')));
    const conditional = operations.filter(({ ifMatch }) => ifMatch !== undefined);
    let missing: Operation | undefined;
    for (const [model, alike] of Map.groupBy(conditional, ({ model }) => model)) {
      const found = await findAll(
        this.#exchange,
        model,
        alike.flatMap((operation) => idOf(operation) ?? []),
      );
      for (const operation of alike) {
        const { ifMatch = '' } = operation;
        const record = found.get(idOf(operation) ?? '');
        if (!record) missing ??= operation;
        else if (ifMatch !== record.updatedAt && !matches(ifMatch, prefixOf(record))) throw refusalOf(operation);
      }
    }
    // As on a record's own route, the write's 404 comes before a 412.
    return () => {
      if (missing) throw refusalOf(missing);
    };
  }

  async #take(operation: Operation): Promise<void> {
    const { model, command, action, relationship, body, local, target } = operation;
    if (model !== this.#queuedModel || local.some(([, key]) => !this.#ids.has(key))) await this.#flush();
    for (const [identifier, key] of local) identifier.id = this.#ids.get(key);
    const id = idOf(operation);
    if (id === undefined && action !== 'create')
      throw inOperation(operation.index, nothingIn(model.type, String(target.id)));

    if (relationship) {
      await this.#flush();
      return during(operation, () => relink(this.#exchange, model, id ?? '', relationship, operation.action, body));
    }
    const submission =
      action === 'delete' ? undefined : await during(operation, () => readSubmission(body, model, command, id));
    const write = { operation, id, submission };
    const isPlain = !submission || (submission.lookedUp.length === 0 && submission.faults.length === 0);
    const canWait = isPlain && model.resource.bulk !== undefined && !isGuarded(this.#exchange, command);
    if (!canWait || this.#queue.has(id ?? operation)) await this.#flush();
    if (!canWait) return this.#writeOne(write);
    if (submission) await reverseLenses(this.#exchange, model, submission, id);
    this.#queue.set(id ?? operation, write);
    this.#queuedModel = model;
  }

  #writeOne({ operation, id, submission }: Write): Promise<void> {
    const { model, command } = operation;
    return during(operation, async () => {
      if (submission) this.#keep(operation, await submit(this.#exchange, model, command, submission, id));
      else await this.#exchange.ask(command, { id });
    });
  }

  async #flush(): Promise<void> {
    const writes = [...this.#queue.values()];
    const model = this.#queuedModel;
    this.#queue.clear();
    if (!model?.resource.bulk || writes.length === 0) return;

    const inputs = writes.map(({ operation: { action }, id, submission }) => ({
      action,
      input: { ...submission?.input, ...(id && { id }) },
    }));
    const locate = ([, at, , ...path]: Path) =>
      within(writes[Number(at)], path.length > 0 ? locateField(model)(path) : undefined);
    const records = await this.#exchange
      .ask<ResourceRecord[]>(model.resource.bulk, { writes: inputs })
      .catch(locatedBy(locate));

    const attached = new Map<string, Record<string, unknown>>();
    for (const [at, { operation, submission }] of writes.entries()) {
      const record = records[at];
      if (!record || !submission) continue;
      this.#keep(operation, record);
      if (Object.keys(submission.attached).length > 0) attached.set(record.id, submission.attached);
    }
    const locateAttached = ([id, ...path]: Path) =>
      within(writes[records.findIndex((record) => record.id === id)], pointerTo('data', 'attributes', ...path));
    await this.#exchange.site.kernel.attachments.write(model.type, attached).catch(locatedBy(locateAttached));
  }

  #keep(operation: Operation, record: ResourceRecord): void {
    this.#records.set(operation, record);
    if (operation.defines) this.#ids.set(operation.defines, record.id);
  }
}
