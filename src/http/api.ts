import { assertUnique, type Registry } from '../kernel/registry.ts';
import { compileDomainRoute } from './domain-route.ts';
import type { HttpManifest } from './manifest.ts';
import { buildModels, type Model, type Models } from './model.ts';
import { documentationRoutes } from './openapi/routes.ts';
import { readRoutes } from './read-routes.ts';
import { relationshipRoutes } from './relationship-routes.ts';
import type { Route } from './route.ts';
import { adminRoutes } from './screens/routes.ts';
import { serviceRoutes } from './service-routes.ts';
import { createTranslator, type Translator } from './translations.ts';
import { writeRoutes } from './write-routes.ts';

/** Everything that the enabled domains serve. */
export interface Api {
  readonly models: Models;
  readonly routes: readonly Route[];
  readonly translator: Translator;
}

const routesOf = (model: Model): Route[] => [
  ...readRoutes(model),
  ...writeRoutes(model),
  ...[...model.relationships.values()].flatMap((relationship) => [...relationshipRoutes(model, relationship)]),
];

export function buildApi(registry: Registry<HttpManifest>): Api {
  const models = buildModels(registry);
  const enums = registry.collect((domain) => domain.enums);
  const translator = createTranslator(registry.collect(({ translations }) => translations && [translations]));
  const routes: Route[] = [
    ...serviceRoutes(enums),
    ...documentationRoutes(() => ({ models, routes, translator })),
    ...adminRoutes(registry, () => ({ models, routes, translator })),
    ...[...models.values()].flatMap(routesOf),
    ...registry.collect((domain) => domain.routes).map(compileDomainRoute),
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
    ...[...models.values()].flatMap(({ attached, relationships }) => [
      ...attached.values(),
      ...[...relationships.values()].flatMap(({ held, loaded }) => [loaded?.load, loaded?.arrange, held?.byIds]),
    ]),
  ];
  const unhandled = needed.find((message) => message && !registry.handlers.has(message.name));
  if (unhandled) throw new Error(`${unhandled.name} is served over HTTP, but no domain handles it`);
  return { models, routes, translator };
}
