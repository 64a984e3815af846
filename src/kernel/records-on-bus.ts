import { isDeepStrictEqual } from 'node:util';
import { DeletedRecords, Failure, type Message, maxPageSize, type Page } from 'shelfline/contracts';
import { z } from 'zod';
import { type AttachedRelationship, maxMembers, type Owner } from './attribute.ts';
import type { Bus } from './bus.ts';
import { anonymous, currentCall } from './call.ts';
import type { ChangeLog } from './change-log.ts';
import type { Lens } from './domain.ts';
import type { AnyRecord, Attributes, RecordPage, Records, ScanOptions } from './records.ts';
import type { Owned, Registry } from './registry.ts';
import { unwrap } from './text-values.ts';

interface Parts {
  readonly registry: Registry;
  readonly bus: Bus;
  readonly changes: ChangeLog;
  readonly contextOf: (domain: string) => object;
  readonly publicUrl: string | undefined;
}

function fieldOf(schema: z.core.$ZodType | undefined, name: string): z.core.$ZodType | undefined {
  const inner = schema && unwrap(schema);
  return inner instanceof z.ZodObject && Object.hasOwn(inner.shape, name) ? inner.shape[name] : undefined;
}

export class RecordsOnBus implements Records {
  readonly shapes = new Map<string, z.ZodObject>();
  readonly #parts: Parts;
  readonly #resources = new Map<string, Owner>();
  readonly #lenses = new Map<string, Owned<Lens>[]>();

  constructor(parts: Parts) {
    this.#parts = parts;
    const lenses = parts.registry.collect((domain) => domain.lenses).filter(({ parameter }) => !parameter);
    for (const resource of parts.registry.collect((domain) => domain.resources)) {
      const { type, shape } = resource;
      this.shapes.set(type, shape);
      this.#resources.set(type, resource);
      const applying = lenses.filter((lens) => lens.appliesTo(shape, type, resource));
      if (applying.length > 0) this.#lenses.set(type, applying);
    }
  }

  translatable(type: string): readonly string[] {
    return this.#resources.get(type)?.translatable ?? [];
  }

  async byIds(type: string, ids: readonly string[]): Promise<AnyRecord[]> {
    return ids.length === 0 ? [] : this.#send(this.#resource(type).byIds, { ids });
  }

  async bySlug(type: string, slug: string): Promise<AnyRecord | undefined> {
    const { bySlug } = this.#resource(type);
    try {
      return bySlug && (await this.#send<AnyRecord>(bySlug, { slug }));
    } catch (error) {
      if (error instanceof Failure && error.kind === 'notFound') return undefined;
      throw error;
    }
  }

  async deletedByIds(type: string, ids: readonly string[]): Promise<AnyRecord[]> {
    if (ids.length === 0) return [];
    const offered = await this.#offered({ type, ids });
    if (offered) return [...offered.items];
    const wanted = new Set(ids);
    const canFilter = ids.length <= maxPageSize && fieldOf(this.#resource(type).list?.input, 'id');
    const found: AnyRecord[] = [];
    for (let after: string | null = ''; after !== null; ) {
      const page = await this.#list(type, after, { deleted: true, ...(canFilter && { id: ids }) });
      found.push(...page.items.filter(({ id }) => wanted.has(id)));
      after = page.next;
    }
    return found;
  }

  async scan(type: string, { after = '', deleted = false, sort }: ScanOptions = {}): Promise<RecordPage> {
    if (!deleted) return this.#list(type, after, sort ? { sort } : {});
    return (await this.#offered({ type, after })) ?? this.#list(type, after, { deleted });
  }

  async isPublic(type: string, id: string, { preview = false } = {}): Promise<boolean> {
    const { bus } = this.#parts;
    const { byIds } = this.#resource(type);
    const actor = preview ? { ...anonymous, preview: { type, id } } : anonymous;
    if (!bus.can(actor, byIds.permission)) return false;
    const found = await bus.send(byIds, { ids: [id] }, { actor, requestId: currentCall().requestId });
    return (found as AnyRecord[]).length > 0;
  }

  async attachedIds(type: string, id: string): Promise<Record<string, string[]>> {
    const held: Record<string, string[]> = {};
    for (const [name, { load, write }] of this.#attachedRelationships(type)) {
      if (!write || !this.#parts.bus.can(currentCall().actor, load.permission)) continue;
      const pages = await this.#send<Record<string, Page<AnyRecord>>>(load, { ids: [id], limit: maxMembers });
      held[name] = pages[id]?.items.map((item) => item.id) ?? [];
    }
    return held;
  }

  async danglingIds(type: string, field: string, ids: readonly string[]): Promise<string[]> {
    const held = Object.values(this.#resource(type).relationships ?? {}).find(({ key }) => key === field);
    const target = (held ?? this.#attachedRelationships(type).get(field))?.type;
    const byIds = held?.byIds ?? this.#resources.get(target ?? '')?.byIds;
    if (!byIds || ids.length === 0) return [];
    const found = new Set((await this.#send<AnyRecord[]>(byIds, { ids })).map(({ id }) => id));
    return ids.filter((id) => !found.has(id));
  }

  canList(type: string): boolean {
    const { list } = this.#resources.get(type) ?? {};
    return list !== undefined && this.#parts.bus.can(currentCall().actor, list.permission);
  }

  isWritable(type: string, attribute: string): boolean {
    return fieldOf(this.#resource(type).update?.input, attribute) !== undefined;
  }

  async update(type: string, id: string, attributes: Attributes): Promise<void> {
    const { update } = this.#resource(type);
    if (!update) throw new Error(`The resource ${type} has no "update" command`);
    await this.#send(update, { ...attributes, id });
  }

  hasLens(type: string): boolean {
    return this.#lenses.has(type);
  }

  async present(type: string, records: readonly Attributes[], origin = this.#parts.publicUrl ?? ''): Promise<void> {
    for (const { run, domain } of this.#lenses.get(type) ?? [])
      await run({ type, records, origin }, this.#parts.contextOf(domain));
  }

  /** Undoes the lenses on what a client writes, in place. An attribute that it only sent back gets its stored value. */
  async accept(type: string, id: string | undefined, records: readonly Attributes[], origin: string): Promise<void> {
    const given = records.map((record) => ({ ...record }));
    await this.#reverse(type, records, origin);
    if (id === undefined || isDeepStrictEqual(given, records)) return;
    const [stored] = await this.byIds(type, [id]);
    if (!stored) return;
    const reversed: Attributes = { ...stored };
    await this.#reverse(type, [reversed], origin);
    for (const record of records) {
      for (const name of Object.keys(record))
        if (isDeepStrictEqual(record[name], reversed[name])) record[name] = stored[name];
    }
  }

  async #reverse(type: string, records: readonly Attributes[], origin: string): Promise<void> {
    for (const { reverse, domain } of this.#lenses.get(type)?.toReversed() ?? [])
      await reverse?.({ type, records, origin }, this.#parts.contextOf(domain));
  }

  async #offered(input: z.output<typeof DeletedRecords.input>): Promise<RecordPage | undefined> {
    const answers = await this.#parts.bus.gather(DeletedRecords, input, currentCall());
    return answers.find(Boolean) as RecordPage | undefined;
  }

  async #list(type: string, after: string, filters: Attributes): Promise<RecordPage> {
    const { list } = this.#resource(type);
    if (!list || (filters.deleted && !fieldOf(list.input, 'deleted'))) return { items: [], next: null };
    const pageAt = (page: object) =>
      this.#send<Page<AnyRecord>>(list, { ...filters, page: { ...page, size: maxPageSize } });
    if (fieldOf(fieldOf(list.input, 'page'), 'after')) {
      const { items, next = null } = await pageAt({ after });
      return { items, next };
    }

    // Numbered pages shift when a record comes or goes, so they are read together, and again if one did.
    const { changes } = this.#parts;
    for (;;) {
      const head = await changes.head();
      const items: AnyRecord[] = [];
      for (let number = 1; items.length === (number - 1) * maxPageSize; number++)
        items.push(...(await pageAt({ number })).items);
      const isWhole =
        items.length < maxPageSize || (await changes.between(head, await changes.head(), [type], 1)).length === 0;
      if (isWhole) return { items, next: null };
    }
  }

  #attachedRelationships(type: string): Map<string, AttachedRelationship> {
    const attachments = this.#parts.registry.attachments.filter(({ to }) => to === type);
    return new Map(attachments.flatMap(({ relationships = {} }) => Object.entries(relationships)));
  }

  #resource(type: string): Owner {
    const resource = this.#resources.get(type);
    if (!resource) throw new Error(`No enabled domain has the resource ${type}`);
    return resource;
  }

  #send<Result>(message: Message, input: object): Promise<Result> {
    return this.#parts.bus.send(message, input, currentCall()) as Promise<Result>;
  }
}
