import { assertUnique, type Registry } from '../kernel/registry.ts';
import type { HttpManifest } from './declarations/manifest.ts';
import { metricsRoute } from './descriptions/metrics.ts';
import { documentationRoutes } from './descriptions/openapi/routes.ts';
import { adminRoutes } from './descriptions/screens/routes.ts';
import { buildModels, type Model } from './jsonapi/model.ts';
import { createTranslator } from './locales/translations.ts';
import { compileDomainRoute } from './routes/domain-routes.ts';
import { operationsRoute } from './routes/operations-route.ts';
import { readRoutes } from './routes/read-routes.ts';
import { relationshipRoutes } from './routes/relationship-routes.ts';
import type { Api, Route } from './routes/route.ts';
import { healthRoute, serviceRoutes } from './routes/service-routes.ts';
import { writeRoutes } from './routes/write-routes.ts';

const routesOf = (model: Model): Route[] => [
  ...readRoutes(model),
  ...writeRoutes(model),
  ...[...model.relationships.values()].flatMap((relationship) => [...relationshipRoutes(model, relationship)]),
];

export function buildApi(registry: Registry<HttpManifest>): Api {
  const models = buildModels(registry);
  const enums = registry.collect((domain) => domain.enums);
  const perspectives = registry.collect((domain) => domain.perspectives);
  const translator = createTranslator(registry.collect(({ translations }) => translations && [translations]));
  const routes: Route[] = [
    healthRoute,
    metricsRoute,
    ...serviceRoutes(enums),
    ...documentationRoutes(() => ({ models, routes, perspectives, translator })),
    ...adminRoutes(registry, () => ({ models, routes, perspectives, translator })),
    operationsRoute,
    ...[...models.values()].flatMap(routesOf),
    ...registry.collect((domain) => domain.routes).map((route) => compileDomainRoute(route, models)),
  ];
  assertUnique(
    'enum',
    enums.map(({ name }) => name),
  );
  assertUnique(
    'route',
    routes.map(({ name }) => name),
  );
  assertUnique(
    'route',
    routes.map(({ method, path }) => `${method} ${path}`),
  );

  const needed = [
    ...routes.map(({ message }) => message),
    ...perspectives.map(({ values }) => values),
    ...[...models.values()].flatMap(({ resource, attached, relationships }) => [
      resource.revise,
      resource.bulk,
      ...[...attached.values()].flatMap(({ load, write, members, defineMember }) => [
        load,
        write,
        members,
        defineMember,
      ]),
      ...[...relationships.values()].flatMap(({ held, loaded }) => [
        loaded?.load,
        loaded?.arrange,
        loaded?.move,
        held?.byIds,
      ]),
    ]),
  ];
  const unhandled = needed.find((message) => message && !registry.handlers.has(message.name));
  if (unhandled) throw new Error(`${unhandled.name} is served over HTTP, but no domain handles it`);
  return { models, routes, perspectives, translator };
}
