import { Failure, SlugLookup } from 'shelfline/contracts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { httpError } from '../edge/errors.ts';
import { pageReply, render, singleReply } from '../jsonapi/documents.ts';
import { listParameters } from '../jsonapi/list-parameters.ts';
import { askForList, pageAskedIn } from '../jsonapi/listing.ts';
import { extraAttributes, fieldOf, kebabCase, type Model } from '../jsonapi/model.ts';
import { parametersOf } from '../jsonapi/parameters.ts';
import { readQuery, withExtras } from '../jsonapi/query-string.ts';
import { recordInPath } from '../jsonapi/records.ts';
import { type Route, resourceRoute } from './route.ts';

export function* readRoutes(model: Model): Generator<Route> {
  const { list, byIds, bySlug, collections = {}, parameters: plain } = model.resource;

  if (list) {
    const parameters = withExtras(listParameters(model));
    yield resourceRoute({ model, action: 'index', parameters }, 'index', 'GET', '', list, async (exchange) => {
      const { view, input } = readQuery(exchange, model, parameters);
      return pageReply(
        exchange,
        model,
        await askForList(exchange, model, list, parameters, input),
        pageAskedIn(input),
        view,
      );
    });
  }

  for (const [name, query] of Object.entries(collections)) {
    const parameters = parametersOf(query.input, plain);
    const extra = extraAttributes(model.resource, query);
    yield resourceRoute(
      { model, action: 'collection', parameters },
      name,
      'GET',
      `/${kebabCase(name)}`,
      query,
      async (exchange) => {
        const { view, input } = readQuery(exchange, model, parameters);
        const records = await askForList<ResourceRecord[]>(exchange, model, query, parameters, input);
        const rendered = await render(exchange, model, records, view, extra);
        return { document: { ...rendered, links: { self: exchange.link() }, meta: { total: records.length } } };
      },
    );
  }

  yield resourceRoute({ model, action: 'show' }, 'show', 'GET', '/:id', byIds, async (exchange) => {
    const { view } = readQuery(exchange, model);
    return singleReply(exchange, model, await recordInPath(exchange, model), view);
  });

  if (bySlug) {
    yield resourceRoute({ model, action: 'bySlug' }, 'by-slug', 'GET', '/by-slug/:slug', bySlug, async (exchange) => {
      const { view } = readQuery(exchange, model);
      const { slug } = exchange.params;
      const record = await exchange.ask<ResourceRecord>(bySlug, { slug }).catch((error: unknown) => {
        throw error instanceof Failure && error.kind === 'invalid'
          ? httpError(404, `Nothing in ${model.type} has that slug`)
          : error;
      });
      const current = String(fieldOf(record, 'slug'));
      if (current === slug || current === SlugLookup.parse(slug)) return singleReply(exchange, model, record, view);

      // A slug can be taken up again later, so the redirect must not be kept for ever.
      const location = exchange.link(`${model.path}/by-slug/${encodeURIComponent(current)}`);
      return { status: 301, headers: { location, 'cache-control': 'no-cache' }, document: { meta: { slug: current } } };
    });
  }
}
