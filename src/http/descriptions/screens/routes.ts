import { type AttachedField, permission } from 'shelfline/contracts';
import type { Registry } from '../../../kernel/registry.ts';
import type { HttpManifest } from '../../declarations/manifest.ts';
import type { Reply } from '../../declarations/reply.ts';
import { httpError } from '../../edge/errors.ts';
import type { Exchange } from '../../jsonapi/exchange.ts';
import { apiRoot } from '../../jsonapi/model.ts';
import { readQuery } from '../../jsonapi/query-string.ts';
import type { Api } from '../../routes/route.ts';
import { publicRoute, type Route, routeName } from '../../routes/route.ts';

/** Product images are wherever the shop keeps them. Nothing else comes from outside. */
const policy =
  "default-src 'self'; img-src 'self' data: http: https:; style-src 'self' 'unsafe-inline'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

async function fileNamed(name: string) {
  const { adminFiles } = await import('./admin-files.ts');
  const file = (await adminFiles()).get(name);
  if (!file) throw httpError(404, `There is no file ${name}`);
  return file;
}

async function page({ site: { settings } }: Exchange): Promise<Reply> {
  const { type, bytes } = await fileNamed('index.html');
  const prefix = settings.publicUrl ? new URL(settings.publicUrl).pathname.replace(/\/$/, '') : '';
  return {
    headers: { 'content-type': type, 'content-security-policy': policy, 'cache-control': 'no-cache' },
    body: bytes.toString().replaceAll('="./', `="${prefix}/admin/assets/`),
  };
}

async function asset({ params }: Exchange): Promise<Reply> {
  const { type, bytes } = await fileNamed(params.file ?? '');
  // Each file's name holds a hash of its content.
  const headers = {
    'content-type': type,
    'cache-control': 'public, max-age=31536000, immutable',
    vary: 'Accept-Encoding',
  };
  return { headers, body: bytes };
}

export function adminRoutes(registry: Registry<HttpManifest>, api: () => Api): Route[] {
  return [
    publicRoute('admin', '/admin', {}, page),
    publicRoute('admin:screen', '/admin/*', {}, page),
    publicRoute('admin:asset', '/admin/assets/:file', {}, asset),
    {
      name: routeName('resources'),
      method: 'GET',
      path: `${apiRoot}/resources`,
      domain: 'kernel',
      permission: permission('resources.read', 'viewer'),
      doc: {
        summary: "Describe each resource's fields, filters and permissions, for the caller and in their language",
      },
      async respond(exchange) {
        readQuery(exchange, undefined);
        const { locale } = exchange;
        const { describeResources } = await import('./describe.ts');
        const { bus, attachments, perspectives } = exchange.site.kernel;
        const attached = new Map<string, readonly AttachedField[]>();
        await bus.read(exchange.caller, async () => {
          for (const type of exchange.models.keys()) attached.set(type, await attachments.fields(type));
        });
        const resources = describeResources(api(), registry, {
          locale,
          attached,
          offered: await perspectives.offered(exchange.caller),
          can: (needed) => exchange.can(needed),
        });
        return {
          headers: { 'content-language': locale },
          document: { links: { self: exchange.link() }, meta: { resources } },
        };
      },
    },
  ];
}
