import { type Command, Id, type Page } from 'shelfline/contracts';
import { z } from 'zod';
import { maxMembers } from '../../kernel/attribute.ts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { httpError, locatedBy, nothingIn, readOnly, type Source } from '../edge/errors.ts';
import type { Exchange } from './exchange.ts';
import { fieldOf, type Relationship, shapeOf } from './model.ts';
import { isGuarded } from './records.ts';
import { includeCap } from './related-batches.ts';

export type Relinking = 'replace' | 'add' | 'remove';

/** Linkage in a request. */
export interface Sent {
  readonly relationship: Relationship;
  readonly ids: readonly string[];
  readonly source: Source;
}

export async function membersOf(
  exchange: Exchange,
  ownerId: string,
  { loaded }: Relationship,
): Promise<Page<ResourceRecord>> {
  const input = { ids: [ownerId], limit: maxMembers };
  const pages = loaded && (await exchange.ask<Record<string, Page<ResourceRecord>>>(loaded.load, input));
  return pages?.[ownerId] ?? { items: [], total: 0 };
}

/** Whether the linkage is what the record has, or as much of it as a capped include shows. */
export async function isUnchanged(exchange: Exchange, ownerId: string, { relationship, ids }: Sent): Promise<boolean> {
  const { items } = await membersOf(exchange, ownerId, relationship);
  const shown = ids.length === includeCap ? items.slice(0, includeCap) : items;
  const sent = new Set(ids);
  const isOrdered = relationship.loaded?.arrange !== undefined || relationship.loaded?.write !== undefined;
  return shown.length === sent.size && shown.every(({ id }, at) => (isOrdered ? ids[at] === id : sent.has(id)));
}

/** A client that has seen only a capped include must not drop the rest. */
export function keepUnseen({ relationship: { name }, source }: Sent, total: number, kept: number): void {
  if (total <= includeCap || kept >= total) return;
  const detail = `${name} has more than ${includeCap} members: add and remove them with POST and DELETE on its own link`;
  throw httpError(403, detail, source);
}

/** Writes a to-many relationship that the other side holds, by giving the records that join or leave another owner. */
export async function relinkInverse(exchange: Exchange, ownerId: string, sent: Sent, how: Relinking): Promise<void> {
  const { relationship, ids, source } = sent;
  const { name, target, loaded } = relationship;
  const { update, byIds } = target.resource;
  const key = loaded?.inverseKey;
  if (!loaded || !key || !update) throw readOnly(name, source);

  const named = await exchange.ask<ResourceRecord[]>(byIds, { ids: ids.filter((id) => Id.safeParse(id).success) });
  const found = new Set(named.map(({ id }) => id));
  const unknown = ids.find((id) => !found.has(id));
  if (unknown !== undefined && how !== 'remove') throw nothingIn(target.type, unknown, source);

  const isMember = (record: ResourceRecord) => fieldOf(record, key) === ownerId;
  const joining = how === 'remove' ? [] : named.filter((record) => !isMember(record));
  let leaving = how === 'remove' ? named.filter(isMember) : [];

  if (how === 'replace') {
    const { items, total } = await membersOf(exchange, ownerId, relationship);
    keepUnseen(sent, total, named.filter(isMember).length);
    leaving = items.filter(({ id }) => !found.has(id));
  }

  if (leaving.length > 0 && !z.safeParse(shapeOf(update.input)[key] ?? z.never(), null).success) {
    throw httpError(403, `A member of ${name} cannot be left without an owner. Delete it instead.`, source);
  }
  const send = (command: Command, input: object) => exchange.ask(command, input).catch(locatedBy(() => source));
  const relink = async (records: readonly ResourceRecord[], to: string | null) => {
    if (loaded.move && records.length > 1 && !isGuarded(exchange, update))
      await send(loaded.move, { ids: records.map(({ id }) => id), [key]: to });
    else for (const { id } of records) await send(update, { id, [key]: to });
  };
  await relink(leaving, null);
  if (!loaded.arrange) {
    await relink(joining, ownerId);
  } else if (how !== 'remove') {
    const order = how === 'add' ? [...(await membersOf(exchange, ownerId, relationship)).items, ...joining] : named;
    await send(loaded.arrange, { id: ownerId, ids: order.map(({ id }) => id) });
  }
}
