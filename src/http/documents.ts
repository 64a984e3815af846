import type { Page, PageRequest } from 'shelfline/contracts';
import { isRead } from './body.ts';
import { Compound, type Entry, heldIds, includeCap } from './compound.ts';
import type { Exchange } from './exchange.ts';
import { fieldOf, type Model, type Relationship } from './model.ts';
import type { Translate } from './phrasebook.ts';
import type { View } from './query-string.ts';
import type { ResourceRecord } from './resource.ts';
import type { Reply } from './route.ts';
import { versionOf } from './versions.ts';

export function linkage({ target: { type }, toMany }: Relationship, ids: readonly string[]): object | null {
  const identifiers = ids.map((id) => ({ type, id }));
  return toMany ? identifiers : (identifiers[0] ?? null);
}

function relationshipObject({ record, linked }: Entry, relationship: Relationship, self: string): object {
  const { name, held } = relationship;
  const links = { self: `${self}/relationships/${name}`, related: `${self}/${name}` };
  const page = linked[name];
  if (!page) return held ? { links, data: linkage(relationship, heldIds(record, held.key)) } : { links };

  const data = linkage(
    relationship,
    page.items.map((entry) => entry.record.id),
  );
  if (held) return { links, data };
  const capped = page.total > page.items.length;
  const next = capped ? `${links.related}?page%5Bnumber%5D=2&page%5Bsize%5D=${includeCap}` : undefined;
  return { links: { ...links, next }, data, meta: { total: page.total, capped } };
}

function resourceObject(
  entry: Entry,
  names: readonly string[],
  view: View,
  { origin, locale }: Exchange,
  translate: Translate | undefined,
): object {
  const { model } = entry;
  const record = (translate && model.resource.translate?.(entry.record, translate)) ?? entry.record;
  const wanted = view.fields.get(model.type);
  const self = `${origin}${model.path}/${record.id}`;

  const attributes: Record<string, unknown> = {};
  for (const name of names) if (!wanted || wanted.has(name)) attributes[name] = fieldOf(record, name);
  Object.assign(attributes, entry.attached);

  let relationships: Record<string, object> | undefined;
  for (const [name, relationship] of model.relationships) {
    if (wanted && !wanted.has(name)) continue;
    relationships ??= {};
    relationships[name] = relationshipObject(entry, relationship, self);
  }
  return {
    type: model.type,
    id: record.id,
    attributes,
    relationships,
    links: { self },
    meta: model.resource.meta?.(record, locale),
  };
}

/** The `data` and `included` of a document. `extra` names attributes that only these primary records have. */
export async function render(
  exchange: Exchange,
  model: Model,
  records: readonly ResourceRecord[],
  view: View,
  extra: readonly string[] = [],
): Promise<{ data: object[]; included: object[] | undefined }> {
  const compound = new Compound(exchange);
  const primary = await compound.gather(model, records, view);
  const names = [...model.attributes, ...extra];
  const translate = await exchange.translator(exchange.locale);
  return {
    data: primary.map((entry) => resourceObject(entry, names, view, exchange, translate)),
    included: exchange.query.has('include')
      ? compound.included.map((entry) => resourceObject(entry, entry.model.attributes, view, exchange, translate))
      : undefined,
  };
}

export async function singleReply(
  exchange: Exchange,
  model: Model,
  record: ResourceRecord | undefined,
  view: View,
): Promise<Reply> {
  const { data, included } = await render(exchange, model, record ? [record] : [], view);
  const self = exchange.link(record && !isRead(exchange.request) ? `${model.path}/${record.id}` : exchange.path);
  return { document: { data: data[0] ?? null, included, links: { self } }, version: record && versionOf(record) };
}

export function pageLinks(
  exchange: Exchange,
  { number, size, after }: PageRequest,
  { total, next }: Page<unknown>,
): object {
  const last = Math.max(1, Math.ceil(total / size));
  const query = new URLSearchParams(exchange.query);
  const to = (page: number | string) => {
    query.set(after === undefined ? 'page[number]' : 'page[after]', String(page));
    return exchange.link(exchange.path, query);
  };
  if (after !== undefined) return { self: exchange.link(), first: to(''), next: next ? to(next) : null };
  return {
    self: exchange.link(),
    first: to(1),
    last: to(last),
    prev: number > 1 ? to(Math.min(number - 1, last)) : null,
    next: number < last ? to(number + 1) : null,
  };
}

/** Whatever a list query returns beside its items and its cursor goes into `meta`. */
export async function pageReply(
  exchange: Exchange,
  model: Model,
  found: Page<ResourceRecord>,
  page: PageRequest,
  view: View,
): Promise<Reply> {
  const { items, next, ...meta } = found;
  const rendered = await render(exchange, model, items, view);
  const more = view.withExtras === false ? {} : await model.resource.listMeta?.(exchange.send, exchange.locale);
  return { document: { ...rendered, links: pageLinks(exchange, page, found), meta: { ...meta, ...more } } };
}
