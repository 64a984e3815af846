import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { httpError } from '../../edge/errors.ts';
import { apiRoot } from '../../jsonapi/model.ts';
import type { Api } from '../../routes/route.ts';
import { publicRoute, type Route, routeName } from '../../routes/route.ts';

const page = (prefix: string) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Shelfline API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${prefix}/docs/swagger-ui.css">
<main id="reference" data-url="${prefix}${apiRoot}/openapi.json"></main>
<script src="${prefix}/docs/swagger-ui-bundle.js"></script>
<script src="${prefix}/docs/start.js"></script>
</html>`;

const start = `const domNode = document.getElementById('reference');
SwaggerUIBundle({ domNode, url: domNode.dataset.url, validatorUrl: null, deepLinking: true, defaultModelsExpandDepth: 0 });`;

/** Only this package's copy of Swagger UI is used. `swagger-ui-dist` itself reports each install to its makers. */
const swaggerFile = (name: string) =>
  readFile(createRequire(import.meta.url).resolve(`@fastify/swagger-ui/static/${name}`));

const policy = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

export function documentationRoutes(api: () => Api): Route[] {
  let described: Promise<object> | undefined;

  return [
    publicRoute(
      routeName('openapi'),
      `${apiRoot}/openapi.json`,
      { summary: 'Get this description', mediaType: 'application/json' },
      async ({ origin }) => {
        described ??= import('./document.ts').then(({ describeApi }) => describeApi(api()));
        return {
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify({ ...(await described), servers: [{ url: origin }] }),
        };
      },
    ),
    publicRoute('docs', '/docs', {}, async ({ site }) => ({
      headers: { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': policy },
      body: page(site.settings.publicUrl ? new URL(site.settings.publicUrl).pathname.replace(/\/$/, '') : ''),
    })),
    publicRoute('docs:asset', '/docs/:file', {}, async ({ params: { file = '' } }) => {
      if (!['start.js', 'swagger-ui.css', 'swagger-ui-bundle.js'].includes(file))
        throw httpError(404, `There is no file ${file}`);
      const type = file.endsWith('.css') ? 'text/css' : 'text/javascript';
      const headers = { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'max-age=3600' };
      return { headers, body: file === 'start.js' ? start : await swaggerFile(file) };
    }),
  ];
}
