import { isDeepStrictEqual } from 'node:util';
import { type AttachedField, type Changes, type Command, Failure, type Message } from 'shelfline/contracts';
import { type AttachedAttribute, type AttachedValues, type Attachments, attributeOf } from './attribute.ts';
import type { Bus } from './bus.ts';
import { anonymous, type Call, type Caller, currentCall, system } from './call.ts';
import type { ChangeLog } from './change-log.ts';
import { StoreBusy } from './database/driver.ts';
import type { Registry } from './registry.ts';

interface Attribute extends AttachedAttribute {
  readonly name: string;
}

type Members = Map<Attribute, Promise<readonly AttachedField[]>>;
type Values = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An attribute that holds an object changes member by member. */
function changesBetween(name: string, from: unknown, to: unknown): [string, Changes[string]][] {
  if (isDeepStrictEqual(from, to)) return [];
  if (name.includes('.') || !(isObject(from) || isObject(to))) return [[name, { from, to }]];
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
  readonly #attributes = new Map<string, Attribute[]>();
  readonly #revisers = new Map<string, Command | undefined>();
  #cached: { readonly head: number; readonly members: Members } | undefined;

  constructor(registry: Registry, bus: Bus, changes: ChangeLog) {
    this.#bus = bus;
    this.#changes = changes;
    for (const { type, revise } of registry.collect(({ resources }) => resources)) this.#revisers.set(type, revise);
    for (const { to, attributes = {}, domain } of registry.collect(({ attachments }) => attachments)) {
      if (!this.#revisers.has(to)) continue;
      const added = Object.entries(attributes).map(([name, declared]) => ({ name, ...attributeOf(declared) }));
      if (added.some(({ write }) => write) && !this.#revisers.get(to))
        throw new Error(
          `The domain ${domain} attaches a writable attribute to ${to}, whose resource has no "revise" command`,
        );
      this.#attributes.set(to, [...(this.#attributes.get(to) ?? []), ...added]);
    }
  }

  async fields(type: string) {
    const { actor } = currentCall();
    const fields: (AttachedField & { writable: boolean })[] = [];
    for (const attribute of this.#readable(type)) {
      const { name, load, write, field } = attribute;
      const writable = write !== undefined && this.#bus.can(actor, write.permission);
      const isPublic = this.#bus.can(anonymous, load.permission);
      if (field)
        fields.push({ label: name, filterable: false, searchable: false, ...field, name, public: isPublic, writable });
      for (const member of (await this.#membersOf(type, attribute)) ?? [])
        fields.push({ ...member, name: `${name}.${member.name}`, public: member.public && isPublic, writable });
    }
    return fields;
  }

  async load(type: string, ids: readonly string[], isWanted: (attribute: string) => boolean = () => true) {
    const values: AttachedValues = new Map();
    for (const attribute of this.#readable(type)) {
      if (!isWanted(attribute.name)) continue;
      const members = await this.#membersOf(type, attribute);
      const loaded = members?.length === 0 ? {} : await this.#send<Values>(attribute.load, { ids });
      for (const id of ids) {
        const value = loaded[id] ?? null;
        const record = values.get(id) ?? {};
        values.set(id, record);
        record[attribute.name] = members ? onlyMembers(value, members) : value;
      }
    }
    return values;
  }

  async write(type: string, values: AttachedValues): Promise<string[]> {
    const caller: Caller = currentCall();
    const ids = [...values.keys()];
    const written = (this.#attributes.get(type) ?? []).filter(
      ({ name, write }) => write && values.values().some((record) => record[name] !== undefined),
    );
    const revise = this.#revisers.get(type);
    if (written.length === 0 || !revise) return [];
    const read = () =>
      this.#bus.read({ ...caller, actor: system }, () =>
        this.load(type, ids, (name) => written.some((one) => one.name === name)),
      );

    const before = await read();
    for (const [id, record] of values) {
      for (const { name, write } of written) {
        const value = record[name];
        // A client may send back what it has read, even if it may not write that.
        if (!write || value === undefined || isDeepStrictEqual(value, before.get(id)?.[name])) continue;
        await this.#send(write, { id, value }).catch((error: unknown) => {
          throw error instanceof Failure && !(error instanceof StoreBusy) ? pointedAt(error, id, name) : error;
        });
      }
    }
    const after = await read();
    const changed = ids
      .map(
        (id) =>
          [
            id,
            written.flatMap(({ name }) => changesBetween(name, before.get(id)?.[name], after.get(id)?.[name])),
          ] as const,
      )
      .filter(([, changes]) => changes.length > 0);
    if (changed.length > 0)
      await this.#send(revise, {
        changes: Object.fromEntries(changed.map(([id, changes]) => [id, Object.fromEntries(changes)])),
      });
    return changed.map(([id]) => id);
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
    const cache = call.transaction ? undefined : await this.#cacheFor(call);
    const asked = cache?.get(attribute) ?? this.#send<AttachedField[]>(members, { type }, { ...call, actor: system });
    cache?.set(attribute, asked);
    const all = await asked.catch((error: unknown) => {
      cache?.delete(attribute);
      throw error;
    });
    return call.actor.role === null ? all.filter((member) => member.public) : all;
  }

  async #cacheFor(call: Call): Promise<Members> {
    // One look at the log serves a whole query. Other calls can last, so they look each time.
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

function onlyMembers(value: unknown, members: readonly AttachedField[]): Values {
  if (!isObject(value)) return {};
  return Object.fromEntries(members.flatMap(({ name }) => (Object.hasOwn(value, name) ? [[name, value[name]]] : [])));
}

function pointedAt({ kind, problems, retryAfterSeconds }: Failure, id: string, attribute: string): Failure {
  const pointed = problems.map(({ message, path = [] }) => ({
    message,
    path: [id, attribute, ...(path[0] === 'value' ? path.slice(1) : [])],
  }));
  return new Failure(kind, pointed, retryAfterSeconds);
}
