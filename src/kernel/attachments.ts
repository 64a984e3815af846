import { isDeepStrictEqual } from 'node:util';
import {
  type AttachedField,
  type Changes,
  type Command,
  Failure,
  type Message,
  type Page,
  type Problem,
} from 'shelfline/contracts';
import { z } from 'zod';
import {
  type AttachedAttribute,
  type AttachedValues,
  type Attachments,
  attributeOf,
  maxMembers,
  setField,
  valueOfField,
} from './attribute.ts';
import type { Bus } from './bus.ts';
import { anonymous, type Call, type Caller, currentCall, system } from './call.ts';
import type { ChangeLog } from './change-log.ts';
import { StoreBusy } from './database/driver.ts';
import type { PerspectiveLenses } from './perspective-lenses.ts';
import type { Registry } from './registry.ts';

interface Attribute extends AttachedAttribute {
  readonly name: string;
  readonly isRelationship?: boolean;
}

type Members = Map<Attribute, Promise<readonly AttachedField[]>>;
type Values = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An attribute that holds an object changes member by member. */
function changesBetween(name: string, from: unknown, to: unknown): [string, Changes[string]][] {
  if (isDeepStrictEqual(from, to)) return [];
  if (!(isObject(from) || isObject(to))) return [[name, { from, to }]];
  const [before, after] = [from, to].map((value) => new Map(isObject(value) ? Object.entries(value) : []));
  const keys = new Set([...(before?.keys() ?? []), ...(after?.keys() ?? [])]);
  return [...keys].flatMap((key) =>
    changesBetween(`${name}.${key}`, before?.get(key) ?? null, after?.get(key) ?? null),
  );
}

/** Reads and writes attached attributes through the messages of the domains that attached them. */
export class AttachmentsOnBus implements Attachments {
  readonly #bus: Bus;
  readonly #changes: ChangeLog;
  readonly #lenses: PerspectiveLenses;
  readonly #attributes = new Map<string, Attribute[]>();
  readonly #revisers = new Map<string, Command | undefined>();
  #cached: { readonly head: number; readonly members: Members } | undefined;

  constructor(registry: Registry, bus: Bus, changes: ChangeLog, lenses: PerspectiveLenses) {
    this.#bus = bus;
    this.#changes = changes;
    this.#lenses = lenses;
    for (const { type, revise } of registry.collect(({ resources }) => resources)) this.#revisers.set(type, revise);
    for (const { to, attributes = {}, relationships = {}, domain } of registry.attachments) {
      if (!this.#revisers.has(to)) continue;
      const added = [
        ...Object.entries(attributes).map(([name, declared]) => ({ name, ...attributeOf(declared) })),
        ...Object.entries(relationships).flatMap(([name, { load, write }]) =>
          write ? ({ name, load, write, isRelationship: true } as Attribute) : [],
        ),
      ];
      if (added.some(({ write }) => write) && !this.#revisers.get(to))
        throw new Error(
          `The domain ${domain} attaches a writable attribute to ${to}, whose resource has no "revise" command`,
        );
      this.#attributes.set(to, [...(this.#attributes.get(to) ?? []), ...added]);
    }
  }

  async fields(type: string, isWanted: (attribute: string) => boolean = () => true) {
    const { actor } = currentCall();
    const fields: (AttachedField & { writable: boolean })[] = [];
    for (const attribute of this.#readable(type)) {
      const { name, load, write, field } = attribute;
      if (!isWanted(name)) continue;
      const writable = write !== undefined && this.#bus.can(actor, write.permission);
      const isPublic = this.#bus.can(anonymous, load.permission);
      // All staff search one index, so it cannot hold what only some of them may read.
      const isForAllStaff = this.#bus.can({ ...system, kind: 'user', role: 'viewer' }, load.permission);
      const members = (await this.#membersOf(type, attribute)) ?? [];
      const described = members.map((member) => ({ ...member, name: `${name}.${member.name}` }));
      if (field) described.unshift({ label: name, filterable: false, searchable: false, ...field, name, public: true });
      for (const one of described)
        fields.push({ ...one, public: one.public && isPublic, searchable: one.searchable && isForAllStaff, writable });
    }
    return fields;
  }

  canLoad(type: string, field: AttachedField): boolean {
    return this.#readable(type).some(({ name }) => name === field.name.split('.')[0]);
  }

  async load(type: string, ids: readonly string[], isWanted: (attribute: string) => boolean = () => true) {
    const values: AttachedValues = new Map();
    for (const attribute of this.#readable(type)) {
      if (attribute.isRelationship || !isWanted(attribute.name)) continue;
      const members = await this.#membersOf(type, attribute);
      const loaded =
        members?.length === 0
          ? undefined
          : await this.#send<Values>(attribute.load, withType(attribute.load, { ids }, type));
      for (const id of ids) {
        const value = loaded?.[id] ?? null;
        const record = values.get(id) ?? {};
        values.set(id, record);
        record[attribute.name] = members ? onlyMembers(value, members) : value;
      }
    }
    if (!currentCall().perspective) return values;
    const records = Array.from(values, ([id, attributes]) => ({ ...attributes, id }));
    await this.#lenses.show(type, records);
    return new Map(records.map(({ id, ...attributes }) => [id, attributes]));
  }

  async write(type: string, values: AttachedValues): Promise<string[]> {
    const written = this.#writtenBy(type, values);
    const revise = this.#revisers.get(type);
    if (written.length === 0 || !revise) return [];
    const before = await this.#stored(type, values, written);
    await this.#writeEach(type, values, before);
    const after = await this.#stored(type, values, written);

    const changes = new Map<string, Changes>();
    for (const id of values.keys()) {
      const changed = written.flatMap(({ name }) =>
        changesBetween(name, before.get(id)?.[name], after.get(id)?.[name]),
      );
      if (changed.length > 0) changes.set(id, Object.fromEntries(changed));
    }
    if (changes.size > 0) await this.#send(revise, { changes: Object.fromEntries(changes) });
    return [...changes.keys()];
  }

  async problemsWith(type: string, values: AttachedValues): Promise<readonly Problem[]> {
    const { transaction } = currentCall();
    if (!transaction || transaction.failed) return [];
    try {
      await this.#writeEach(type, values, await this.#stored(type, values, this.#writtenBy(type, values)));
      return [];
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return error.kind === 'invalid' ? error.problems : [];
    } finally {
      transaction.fail(new Error('A refused write cannot be committed'));
    }
  }

  #writtenBy(type: string, values: AttachedValues): Attribute[] {
    return (this.#attributes.get(type) ?? []).filter(
      ({ name, write }) => write && values.values().some((record) => record[name] !== undefined),
    );
  }

  /** Whole, whatever the caller may see of them. */
  async #stored(type: string, values: AttachedValues, attributes: readonly Attribute[]): Promise<AttachedValues> {
    const ids = [...values.keys()];
    return this.#bus.read({ ...currentCall(), actor: system }, async () => {
      const stored = await this.load(type, ids, (name) => attributes.some((attribute) => attribute.name === name));
      for (const { name, load } of attributes.filter(({ isRelationship }) => isRelationship)) {
        const pages = await this.#send<Record<string, Page<{ id: string }>>>(load, { ids, limit: maxMembers });
        for (const id of ids)
          stored.set(id, { ...stored.get(id), [name]: pages[id]?.items.map((item) => item.id) ?? [] });
      }
      return stored;
    });
  }

  /** Goes on after an invalid value for as long as the transaction can, so that problems are listed together. */
  async #writeEach(type: string, values: AttachedValues, stored: AttachedValues): Promise<void> {
    const { transaction } = currentCall();
    const [written, readable] = [this.#writtenBy(type, values), this.#readable(type)];
    const problems: Problem[] = [];
    for (const [id, record] of values) {
      for (const attribute of written) {
        const { name, write } = attribute;
        const value = record[name];
        // A client may send back what it has read, even if it may not write that.
        const isSentBack = readable.includes(attribute) && isDeepStrictEqual(value, stored.get(id)?.[name]);
        if (!write || value === undefined || isSentBack || (problems.length > 0 && transaction?.failed)) continue;
        await this.#send(write, withType(write, { id, value }, type)).catch((error: unknown) => {
          if (!(error instanceof Failure) || error instanceof StoreBusy) throw error;
          const pointed = pointedAt(error, id, name);
          if (error.kind !== 'invalid') throw pointed;
          problems.push(...pointed.problems);
        });
      }
    }
    if (problems.length > 0) throw new Failure('invalid', problems);
  }

  extensible(type: string) {
    const { name, defineMember } = this.#attributes.get(type)?.find((attribute) => attribute.defineMember) ?? {};
    if (!name || !defineMember) return undefined;
    return { name, define: (member: AttachedField) => this.#send<string | null>(defineMember, { type, member }) };
  }

  #readable(type: string): Attribute[] {
    const { actor } = currentCall();
    return (this.#attributes.get(type) ?? []).filter(({ load }) => this.#bus.can(actor, load.permission));
  }

  /** The members that the caller may see. They are asked for again after any commit, and always inside a transaction. */
  async #membersOf(type: string, attribute: Attribute): Promise<readonly AttachedField[] | undefined> {
    const { members } = attribute;
    if (!members) return undefined;
    const call = currentCall();
    const cache = call.transaction ? undefined : await this.#cacheFor(call.outermostRead ?? call);
    const asked =
      cache?.get(attribute) ??
      this.#send<AttachedField[]>(members, { type }, { ...call, actor: system, perspective: undefined });
    cache?.set(attribute, asked);
    const all = await asked.catch((error: unknown) => {
      cache?.delete(attribute);
      throw error;
    });
    return call.actor.role === null ? all.filter((member) => member.public) : all;
  }

  async #cacheFor(call: Call): Promise<Members> {
    // One look at the log serves a query and all that it sends. Other calls can last, so they look each time.
    const known = call.readOnly ? membersByCall.get(call) : undefined;
    if (known) return known;
    const head = await this.#changes.head();
    if (this.#cached?.head !== head) this.#cached = { head, members: new Map() };
    membersByCall.set(call, this.#cached.members);
    return this.#cached.members;
  }

  #send<Result>(message: Message, input: object, caller: Caller = currentCall()): Promise<Result> {
    return this.#bus.send(message, input, caller) as Promise<Result>;
  }
}

const membersByCall = new WeakMap<Call, Members>();

const withType = ({ input }: Message, given: object, type: string): object =>
  input instanceof z.ZodObject && 'type' in input.shape ? { ...given, type } : given;

function onlyMembers(value: unknown, members: readonly AttachedField[]): Values {
  const kept = {};
  for (const member of isObject(value) ? members : []) {
    const held = valueOfField(value as Values, member);
    if (held !== null) setField(kept, member, held);
  }
  return kept;
}

function pointedAt({ kind, problems, retryAfterSeconds }: Failure, id: string, attribute: string): Failure {
  const pointed = problems.map(({ message, path = [] }) => ({
    message,
    path: [id, attribute, ...(path[0] === 'value' ? path.slice(1) : [])],
  }));
  return new Failure(kind, pointed, retryAfterSeconds);
}
