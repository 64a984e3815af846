import type { Message, Page } from 'shelfline/contracts';
import { maxMembers } from '../../kernel/attribute.ts';
import type { Method } from '../declarations/reply.ts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { versionOf } from '../edge/versions.ts';
import { heldIds } from '../jsonapi/compound.ts';
import { linkage, pageLinks, pageReply, singleReply } from '../jsonapi/documents.ts';
import type { Exchange } from '../jsonapi/exchange.ts';
import { listParameters } from '../jsonapi/list-parameters.ts';
import { askForList, pageAskedIn, pageParameters } from '../jsonapi/listing.ts';
import { fieldOf, kebabCase, type Model, type Relationship } from '../jsonapi/model.ts';
import { noParameters, type Parameters } from '../jsonapi/parameters.ts';
import { queryOfPerspective } from '../jsonapi/perspective.ts';
import { readQuery, withExtras } from '../jsonapi/query-string.ts';
import { idInPath, recordInPath, writeRecord } from '../jsonapi/records.ts';
import { relink } from '../jsonapi/writes.ts';
import { type Action, type Route, resourceRoute } from './route.ts';

/** A relationship with a filter is the other resource's list with one filter fixed, so it takes that list's other parameters. */
function relatedParameters({ target, loaded }: Relationship): Parameters {
  const [filter] = loaded?.filter ?? [];
  if (!filter || !target.resource.list) return pageParameters;
  return new Map([...listParameters(target)].filter(([, { path }]) => path[0] !== filter));
}

async function findRelated(
  exchange: Exchange,
  owner: ResourceRecord,
  relationship: Relationship,
  input: Record<string, unknown>,
): Promise<Page<ResourceRecord>> {
  const { held, loaded, target } = relationship;
  const { list, byIds } = target.resource;
  if (loaded?.filter && list) {
    const [filter, field] = loaded.filter;
    return askForList(exchange, target, list, relatedParameters(relationship), {
      ...input,
      [filter]: fieldOf(owner, field),
    });
  }
  const { number, size } = pageAskedIn(input);
  if (loaded) {
    const limit = Math.min(number * size, maxMembers);
    const pages = await exchange.ask<Record<string, Page<ResourceRecord>>>(loaded.load, { ids: [owner.id], limit });
    const { items = [], total = 0 } = pages[owner.id] ?? {};
    return { items: items.slice((number - 1) * size), total };
  }
  const all = await exchange.ask<ResourceRecord[]>(held.byIds ?? byIds, { ids: heldIds(owner, held.key) });
  return { items: all.slice((number - 1) * size, number * size), total: all.length };
}

export function* relationshipRoutes(model: Model, relationship: Relationship): Generator<Route> {
  const { name, target, toMany } = relationship;
  const { byIds, update } = model.resource;
  const parameters = toMany ? withExtras(relatedParameters(relationship)) : noParameters;

  /** Some clients write a relationship's name in kebab-case, so both spellings are served. */
  function* routes(action: Action, suffix: string, method: Method, message: Message, respond: Route['respond']) {
    for (const spelling of new Set([name, kebabCase(name)])) {
      const subpath = action === 'related' ? `/:id/${spelling}` : `/:id/relationships/${spelling}`;
      const routeName = `${name}${suffix}${spelling === name ? '' : ':kebab'}`;
      yield resourceRoute(
        { model, action, relationship, parameters: method === 'GET' ? parameters : undefined },
        routeName,
        method,
        subpath,
        message,
        respond,
      );
    }
  }

  yield* routes('related', '', 'GET', byIds, async (exchange) => {
    const { view, input } = readQuery(exchange, target, parameters);
    const page = await findRelated(exchange, await recordInPath(exchange, model), relationship, input);
    return toMany
      ? pageReply(exchange, target, page, pageAskedIn(input), view)
      : singleReply(exchange, target, page.items[0], view);
  });

  yield* routes('linkage', ':show', 'GET', byIds, async (exchange) => {
    const { input } = readQuery(exchange, undefined, parameters);
    const owner = await recordInPath(exchange, model);
    const page = await findRelated(exchange, owner, relationship, input);
    const { items, total } = page;
    const data = linkage(
      relationship,
      items.map(({ id }) => id),
    );
    const related = `${exchange.origin}${model.path}/${owner.id}/${name}${queryOfPerspective(exchange)}`;
    const links = { self: exchange.link(), related, ...(toMany && pageLinks(exchange, pageAskedIn(input), page)) };
    return { document: { data, links, meta: toMany ? { total } : undefined }, version: versionOf(owner) };
  });

  if (!update) return;
  const writes = [
    ['PATCH', 'replace'],
    ['POST', 'add'],
    ['DELETE', 'remove'],
  ] as const;
  for (const [method, how] of toMany ? writes : writes.slice(0, 1)) {
    yield* routes('relink', `:${how}`, method, update, async (exchange) => {
      readQuery(exchange, undefined);
      await writeRecord(exchange, model, () =>
        relink(exchange, model, idInPath(exchange, model), relationship, how, exchange.body),
      );
      return { status: 204 };
    });
  }
}
