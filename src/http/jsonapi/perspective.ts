import type { Perspective } from 'shelfline/contracts';
import type { Reply } from '../declarations/reply.ts';
import { httpError, locatedBy, pointerTo } from '../edge/errors.ts';
import { previewParameter } from '../edge/previews.ts';
import type { Entry } from './compound.ts';
import type { Exchange } from './exchange.ts';

/** Takes the perspective from the query string, and gives the headers that tell of it. `taken` are the route's own parameters. */
export async function adoptPerspective(
  exchange: Exchange,
  taken: { has(name: string): boolean } | undefined,
): Promise<Record<string, string> | undefined> {
  const { query, site } = exchange;
  const { perspectives } = site.kernel;
  const given = perspectives.parameters.filter(({ name }) => query.has(name) && !taken?.has(name));
  if (given.length === 0) return undefined;
  const asked = Object.fromEntries(given.map(({ name }) => [name, query.getAll(name).join()]));
  const { caller, unusual } = await perspectives
    .choose(asked, exchange.caller)
    .catch(locatedBy(([name]) => ({ parameter: String(name) })));
  exchange.caller = caller;
  exchange.unusual = unusual;
  return Object.fromEntries(
    given.flatMap(({ name, header }) => (header ? [[header, caller.perspective?.[name] ?? '']] : [])),
  );
}

/** What links to records end in, so that following one keeps the language and the like, and a preview's token. */
export function queryOfPerspective({ caller: { perspective, actor }, query }: Exchange): string {
  if (!perspective && !actor.preview) return '';
  const kept = new URLSearchParams(perspective as Record<string, string> | undefined);
  if (actor.preview) kept.set(previewParameter, query.get(previewParameter) ?? '');
  return `?${kept}`;
}

function markOf(type: string, { unusual = {}, site }: Exchange): Perspective | undefined {
  const changing = Object.entries(unusual).filter(([name]) => site.kernel.lenses.changes(type, name));
  return changing.length > 0 ? Object.fromEntries(changing) : undefined;
}

/** Marks a record that may show other values than the stored ones. Some clients send only its attributes back. */
export function withMark(entry: Entry, exchange: Exchange, sparse: { has(type: string): boolean }): Entry {
  const { model, attributes, meta } = entry;
  const perspective = exchange.unusual && markOf(model.type, exchange);
  if (!perspective) return entry;
  const hasRoom = !sparse.has(model.type) && !model.fields.has('perspective');
  return {
    ...entry,
    attributes: hasRoom ? { ...attributes, perspective } : attributes,
    meta: { ...meta, perspective },
  };
}

/** Marks the records in a document that a domain's route has built by itself, such as suggestions. */
export function withMarks(reply: Reply, exchange: Exchange): Reply {
  const { data } = Object(reply.document);
  if (!exchange.unusual || !data) return reply;
  const marked = (record: { readonly type: string; readonly meta?: object }) => {
    const perspective = markOf(record?.type, exchange);
    return perspective ? { ...record, meta: { ...record.meta, perspective } } : record;
  };
  return { ...reply, document: { ...reply.document, data: Array.isArray(data) ? data.map(marked) : marked(data) } };
}

/** Such a record, sent back, would put a translation or another currency's price in the place of the original. */
export function refuseMarked(data: Readonly<Record<string, unknown>>, isOwnField: boolean): void {
  for (const holder of isOwnField ? ['meta'] : ['attributes', 'meta']) {
    const mark: unknown = Object(data[holder]).perspective;
    if (typeof mark !== 'object' || mark === null) continue;
    const parameters = Object.keys(mark).join(', ');
    throw httpError(
      422,
      `This record was read with ${parameters}, so saving it would overwrite its original values. Read it without that to edit it.`,
      pointerTo('data', holder, 'perspective'),
    );
  }
}
