import type { Page } from 'shelfline/contracts';
import type { AttachedAttribute } from '../../kernel/attribute.ts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { httpError } from '../edge/errors.ts';
import { sizeOf } from '../edge/memory.ts';
import type { Translate } from '../locales/phrasebook.ts';
import type { Exchange } from './exchange.ts';
import { fieldOf, type Model, type Relationship } from './model.ts';
import type { Includes, View } from './query-string.ts';
import { loadPages, loadRecords } from './related-batches.ts';

const maxResources = 25_000;

/** About how many bytes a resource's or a relationship's links take in a document, and how many one identifier takes. */
const linksBytes = 220;
const identifierBytes = 65;

/** What a document needs of a record. The rest of the record is not kept. */
export interface Entry {
  readonly model: Model;
  readonly id: string;
  readonly attributes: Record<string, unknown>;
  readonly meta: object | undefined;
  /** The ids that it holds, by relationship. */
  readonly held: Record<string, readonly string[]>;
  readonly linked: Record<string, Page<Entry>>;
}

/** The ids that a record holds for a relationship. */
export function heldIds(record: ResourceRecord, key: string): string[] {
  const value = fieldOf(record, key);
  return Array.isArray(value) ? value : typeof value === 'string' ? [value] : [];
}

/**
 * Gathers a document's resources, with the same few queries for each relationship and attached field on any ordinary page.
 * It counts their bytes as they arrive, and stops at the limit.
 */
export class Compound {
  readonly included: Entry[] = [];
  readonly #exchange: Exchange;
  readonly #view: View;
  readonly #translate: Translate | undefined;
  readonly #entries = new Map<Model, Map<string, Entry>>();
  #bytes = 0;
  /** What the sparse fieldset drops of the primary records, which the route still holds. */
  #droppedBytes = 0;

  constructor(exchange: Exchange, view: View, translate: Translate | undefined) {
    this.#exchange = exchange;
    this.#view = view;
    this.#translate = translate;
  }

  /** Returns the entries of the primary data, which have the attributes that are named. */
  async gather(model: Model, records: readonly ResourceRecord[], names: readonly string[]): Promise<Entry[]> {
    const { fields, includes } = this.#view;
    const primary = records.map((record) => this.#enter(model, record, names));
    this.included.length = 0;
    if (fields.has(model.type)) this.#droppedBytes = Math.max(0, sizeOf(records) - this.#bytes);
    // One record is served whatever its size, as there is no smaller page to ask for.
    if (records.length > 1)
      this.#check(model, this.#exchange.query.has('page[size]') ? 'page[size]' : `fields[${model.type}]`);
    await this.#include(primary, includes);
    await this.#present();
    return primary;
  }

  /** One read serves every type, so that the kernel checks only once whether the attributes' members have changed. */
  async #present(): Promise<void> {
    const { site, caller, origin } = this.#exchange;
    const { records } = site.kernel;
    const owners = [...this.#entries].filter(([{ attached, type }]) => attached.size > 0 || records.hasLens(type));
    if (owners.length === 0) return;
    await site.kernel.bus.read(caller, async () => {
      for (const [owner, entries] of owners) {
        const wanted = this.#view.fields.get(owner.type);
        const isUsual = ({ onlyWith }: Partial<AttachedAttribute> = {}) =>
          !onlyWith || Boolean(caller.perspective?.[onlyWith]);
        const values = await site.kernel.attachments.load(
          owner.type,
          [...entries.keys()],
          (name) => wanted?.has(name) ?? isUsual(owner.attached.get(name)),
        );
        for (const [id, entry] of entries) {
          const attached = values.get(id);
          for (const name in attached) entry.attributes[name] = attached[name];
          this.#bytes += sizeOf(attached);
        }
        if (records.hasLens(owner.type)) await this.#throughLenses(owner, [...entries.values()], origin);
        if (entries.size > 1) this.#check(owner, `fields[${owner.type}]`);
      }
    });
  }

  async #throughLenses({ type }: Model, entries: readonly Entry[], origin: string): Promise<void> {
    const records = entries.map(({ attributes }) => attributes);
    const before = records.map((attributes) => ({ ...attributes }));
    await this.#exchange.site.kernel.records.present(type, records, origin);
    for (const [index, attributes] of records.entries()) {
      for (const name in attributes) {
        const was = before[index]?.[name];
        if (attributes[name] !== was) this.#bytes += sizeOf(attributes[name]) - sizeOf(was);
      }
    }
  }

  async #include(owners: readonly Entry[], includes: Includes): Promise<void> {
    if (owners.length === 0) return;
    for (const [relationship, below] of includes) {
      await this.#link(owners, relationship);
      if (below.size === 0) continue;
      const reached = new Set(owners.flatMap(({ linked }) => linked[relationship.name]?.items ?? []));
      await this.#include([...reached], below);
    }
  }

  async #link(owners: readonly Entry[], { name, target, held, loaded }: Relationship): Promise<void> {
    if (loaded) {
      const byId = new Map(owners.map((owner) => [owner.id, owner]));
      return loadPages(this.#exchange, target, loaded.load, [...byId.keys()], (ids, pages) => {
        for (const id of ids) {
          const { items = [], total = 0 } = pages[id] ?? {};
          const owner = byId.get(id);
          if (owner) owner.linked[name] = { items: items.map((item) => this.#enter(target, item)), total };
          this.#bytes += items.length * identifierBytes;
        }
        this.#check(target, 'include');
      });
    }

    const ids = [...new Set(owners.flatMap((owner) => owner.held[name] ?? []))];
    const found = new Map<string, Entry>();
    await loadRecords(this.#exchange, target, held.byIds ?? target.resource.byIds, ids, (records) => {
      for (const record of records) found.set(record.id, this.#enter(target, record));
      this.#check(target, 'include');
    });
    for (const owner of owners) {
      const items = (owner.held[name] ?? []).flatMap((id) => found.get(id) ?? []);
      owner.linked[name] = { items, total: items.length };
    }
  }

  #check({ type }: Model, parameter: string): void {
    const { site, request } = this.#exchange;
    const { maxResponseBytes } = site.settings;
    if (this.included.length > maxResources) {
      const detail = `include: This would hold more than ${maxResources} resources. Ask for a smaller page, or fewer paths.`;
      throw httpError(400, detail, { parameter });
    }
    if (this.#bytes > maxResponseBytes) {
      const detail = `The response would be larger than ${maxResponseBytes} bytes. Name the fields that you need in fields[${type}], or ask for a smaller page or fewer includes.`;
      throw httpError(400, detail, { parameter });
    }
    site.memory.hold(request, this.#bytes + this.#droppedBytes);
  }

  #enter(model: Model, record: ResourceRecord, names = model.attributes): Entry {
    let entries = this.#entries.get(model);
    if (!entries) {
      entries = new Map();
      this.#entries.set(model, entries);
    }
    let entry = entries.get(record.id);
    if (!entry) {
      entry = this.#entryOf(model, record, names);
      entries.set(record.id, entry);
      this.included.push(entry);
    }
    return entry;
  }

  #entryOf(model: Model, stored: ResourceRecord, names: readonly string[]): Entry {
    const record = (this.#translate && model.resource.translate?.(stored, this.#translate)) ?? stored;
    const wanted = this.#view.fields.get(model.type);
    const attributes: Record<string, unknown> = wanted ? {} : { ...model.blank };
    for (const name of names) if (!wanted || wanted.has(name)) attributes[name] = fieldOf(record, name);
    const meta = model.resource.meta?.(record, this.#exchange.locale);
    this.#bytes += linksBytes + sizeOf(attributes) + sizeOf(meta);

    const held: Entry['held'] = {};
    for (const [name, relationship] of model.relationships) {
      if (relationship.held) held[name] = heldIds(stored, relationship.held.key);
      if (!wanted || wanted.has(name)) this.#bytes += linksBytes + (held[name]?.length ?? 0) * identifierBytes;
    }
    return { model, id: record.id, attributes, meta, held, linked: {} };
  }
}
