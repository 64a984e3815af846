import type { Page, PageRequest } from 'shelfline/contracts';
import type { Reply } from '../declarations/reply.ts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { isRead } from '../edge/body.ts';
import { versionOf } from '../edge/versions.ts';
import { Compound, type Entry } from './compound.ts';
import type { Exchange } from './exchange.ts';
import { type Counted, withNestedFacets } from './list-parameters.ts';
import type { Model, Relationship } from './model.ts';
import { queryOfPerspective, withMark } from './perspective.ts';
import type { View } from './query-string.ts';
import { includeCap } from './related-batches.ts';

export function linkage({ target: { type }, toMany }: Relationship, ids: readonly string[]): object | null {
  const identifiers = ids.map((id) => ({ type, id }));
  return toMany ? identifiers : (identifiers[0] ?? null);
}

function relationshipObject(
  { held: ids, linked }: Entry,
  relationship: Relationship,
  self: string,
  query: string,
): object {
  const { name, held } = relationship;
  const links = { self: `${self}/relationships/${name}`, related: `${self}/${name}${query}` };
  const page = linked[name];
  if (!page) return held ? { links, data: linkage(relationship, ids[name] ?? []) } : { links };

  const data = linkage(
    relationship,
    page.items.map((entry) => entry.id),
  );
  if (held) return { links, data };
  const capped = page.total > page.items.length;
  const next = `${links.related}${query ? '&' : '?'}page%5Bnumber%5D=2&page%5Bsize%5D=${includeCap}`;
  return { links: capped ? { ...links, next } : links, data, meta: { total: page.total, capped } };
}

function resourceObject(entry: Entry, view: View, origin: string, query: string): object {
  const { model, id, attributes, meta } = entry;
  const wanted = view.fields.get(model.type);
  const self = `${origin}${model.path}/${id}`;

  let relationships: Record<string, object> | undefined;
  for (const [name, relationship] of model.relationships) {
    if (wanted && !wanted.has(name)) continue;
    relationships ??= {};
    relationships[name] = relationshipObject(entry, relationship, self, query);
  }
  return { type: model.type, id, attributes, relationships, links: { self: self + query }, meta };
}

/** The `data` and `included` of a document. `extra` names attributes that only these primary records have. */
export async function render(
  exchange: Exchange,
  model: Model,
  records: readonly ResourceRecord[],
  view: View,
  extra: readonly string[] = [],
): Promise<{ data: object[]; included: object[] | undefined }> {
  const compound = new Compound(exchange, view, await exchange.translator(exchange.locale));
  const primary = await compound.gather(model, records, [...model.attributes, ...extra]);
  const query = queryOfPerspective(exchange);
  const objectsOf = (entries: readonly Entry[]) =>
    entries.map((entry) => resourceObject(withMark(entry, exchange, view.fields), view, exchange.origin, query));
  return {
    data: objectsOf(primary),
    included: exchange.query.has('include') ? objectsOf(compound.included) : undefined,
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
  found: Page<ResourceRecord> & Counted,
  page: PageRequest,
  view: View,
): Promise<Reply> {
  const { items, next, ...meta } = found;
  const rendered = await render(exchange, model, items, view);
  const more = view.withExtras === false ? {} : await model.resource.listMeta?.(exchange.send, exchange.locale);
  return {
    document: { ...rendered, links: pageLinks(exchange, page, found), meta: { ...withNestedFacets(meta), ...more } },
  };
}
