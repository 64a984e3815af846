import { version } from '../../../kernel/package.ts';
import { mediaType } from '../../edge/negotiation.ts';
import { cookieName } from '../../edge/session-cookie.ts';
import type { Api } from '../../routes/route.ts';
import { Documents } from './documents.ts';
import { operationOf } from './operations.ts';
import { Components } from './schemas.ts';

/** The OpenAPI 3.1 description of everything under `/api/v1`, made from the same contracts that validate requests. */
export function describeApi(api: Api): object {
  const components = new Components();
  const documents = new Documents(components, api.perspectives.length > 0);
  const paths: Record<string, Record<string, object>> = {};
  for (const route of api.routes.filter(({ name }) => name.startsWith('api:'))) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route, api, components, documents) };
  }

  return {
    openapi: '3.1.0',
    info: {
      title: 'Shelfline',
      version,
      description:
        'JSON:API 1.1. Without credentials one reads what is published; all else needs a bearer key or a session.',
    },
    paths,
    components: {
      responses: {
        Refused: { description: 'What is wrong, and where', content: { [mediaType]: { schema: documents.errors() } } },
      },
      securitySchemes: {
        key: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: cookieName },
      },
      schemas: components.schemas,
    },
  };
}
