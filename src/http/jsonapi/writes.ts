import type { Command } from 'shelfline/contracts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { type Fault, HttpError, locatedBy, nothingIn, pointerTo, readOnly } from '../edge/errors.ts';
import { attachedFaults, writeAttached } from './attached-writes.ts';
import { heldIds } from './compound.ts';
import type { Exchange } from './exchange.ts';
import {
  isUnchanged,
  keepUnseen,
  membersOf,
  type Relinking,
  relinkInverse,
  type Sent,
} from './inverse-relationships.ts';
import { fieldOf, isWritable, type Model, type Relationship, takes } from './model.ts';
import { heldValue, locateField, readLinkage, type Submission } from './request-document.ts';

/** Leaves out what the client only sent back, and refuses a change to what is read-only. */
async function changedAmong(
  exchange: Exchange,
  model: Model,
  command: Command,
  lookedUp: readonly Sent[],
  id: string | undefined,
): Promise<Sent[]> {
  const changed: Sent[] = [];
  for (const sent of lookedUp) {
    if (id === undefined ? sent.ids.length === 0 : await isUnchanged(exchange, id, sent)) continue;
    if (!isWritable(sent.relationship, model, command)) throw readOnly(sent.relationship.name, sent.source);
    changed.push(sent);
  }
  return changed;
}

const relinked = (current: readonly string[], ids: readonly string[], how: Relinking): readonly string[] =>
  ({ replace: ids, add: [...new Set([...current, ...ids])], remove: current.filter((one) => !ids.includes(one)) })[how];

/** Writes a relationship that the record does not hold: another domain has attached it, or the other side holds it. */
async function relinkLookedUp(
  exchange: Exchange,
  { type }: Model,
  id: string,
  sent: Sent,
  how: Relinking,
): Promise<void> {
  const { relationship, ids, source } = sent;
  if (!relationship.loaded?.write) return relinkInverse(exchange, id, sent, how);
  const { items, total } = await membersOf(exchange, id, relationship);
  const current = items.map((item) => item.id);
  if (how === 'replace') keepUnseen(sent, total, current.filter((one) => ids.includes(one)).length);
  const value = heldValue({ ...sent, ids: relinked(current, ids, how) });
  await exchange.site.kernel.attachments
    .write(type, new Map([[id, { [relationship.name]: value }]]))
    .catch(locatedBy(() => source));
}

export const isRepeat = ({ resource: { repeatFlag } }: Model, record: ResourceRecord): boolean =>
  repeatFlag !== undefined && Boolean(fieldOf(record, repeatFlag));

/** Gives a submission the form in which it is stored, where a lens shows records in another. */
export async function reverseLenses(
  { site: { kernel }, caller, origin }: Exchange,
  { type }: Model,
  { input, attached }: Submission,
  id?: string,
): Promise<void> {
  if (kernel.records.hasLens(type))
    await kernel.bus.read(caller, () => kernel.records.accept(type, id, [input, attached], origin));
}

/** Sends a resource to a command. Call it in a transaction: unknown fields refuse what the command did. */
export async function submit(
  exchange: Exchange,
  model: Model,
  command: Command,
  submission: Submission,
  id?: string,
): Promise<ResourceRecord> {
  const { input, attached, lookedUp, faults } = submission;
  await reverseLenses(exchange, model, submission, id);
  const changed = await changedAmong(exchange, model, command, lookedUp, id);
  const refusal = async (recordId: string | undefined, found: readonly Fault[] = []) =>
    new HttpError(422, [...found, ...(await attachedFaults(exchange, model, recordId, attached)), ...faults]);
  const record = await exchange
    .ask<ResourceRecord>(command, id === undefined ? input : { ...input, id })
    .catch(locatedBy(locateField(model)))
    .catch(async (error: unknown) => {
      throw error instanceof HttpError && error.status === 422 ? await refusal(id, error.faults) : error;
    });
  if (faults.length > 0) throw await refusal(record.id);
  const isRevised = !isRepeat(model, record) && (await writeAttached(exchange, model, record.id, attached));
  if (changed.length === 0 && !isRevised) return record;

  const [live] = await exchange.ask<ResourceRecord[]>(model.resource.byIds, { ids: [record.id] });
  if (!live) return record;
  // What only the command gives, such as a secret that is shown once, stays in the reply.
  if (changed.length === 0) return { ...record, ...live };
  for (const sent of changed)
    await relinkLookedUp(exchange, model, record.id, sent, id === undefined ? 'add' : 'replace');
  const [latest = record] = await exchange.ask<ResourceRecord[]>(model.resource.byIds, { ids: [record.id] });
  return latest;
}

/** Changes one relationship of a record by the linkage in `body`. */
export async function relink(
  exchange: Exchange,
  model: Model,
  id: string,
  relationship: Relationship,
  how: Relinking,
  body: unknown,
): Promise<void> {
  const { name, held } = relationship;
  const { update } = model.resource;
  const [owner] = await exchange.ask<ResourceRecord[]>(model.resource.byIds, { ids: [id] });
  if (!owner) throw nothingIn(model.type, id);
  const ids = readLinkage(relationship, body);
  const source = pointerTo('data');
  if (!held) return relinkLookedUp(exchange, model, owner.id, { relationship, ids, source }, how);
  if (!update || !takes(update, held.key)) throw readOnly(name, source);

  const next = relinked(heldIds(owner, held.key), ids, how);
  await exchange
    .ask(update, { id: owner.id, [held.key]: heldValue({ relationship, ids: next, source }) })
    .catch(locatedBy(() => source));
}
