import type { IncomingMessage } from 'node:http';
import { type Actor, Failure } from 'shelfline/contracts';
import { anonymous } from '../../kernel/call.ts';
import { isRead } from './body.ts';
import { refuseCrossSite } from './cross-site.ts';
import { previewHolder, previewParameter, previewTokensIn } from './previews.ts';
import { secretOf } from './session-cookie.ts';
import type { Site } from './site.ts';

/** A wrong key is refused even on a public route, so that its holder is not quietly shown the anonymous view. */
async function keyHolder(authorization: string, { kernel }: Site, requestId: string): Promise<Actor> {
  const secret = /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
  const actor = secret && (await kernel.authenticate({ kind: 'key', secret }, requestId));
  if (actor) return actor;
  const message = secret ? 'The key is not valid' : 'Send the key as "Authorization: Bearer KEY"';
  throw new Failure('unauthenticated', [{ message }]);
}

interface Target {
  readonly name: string;
  readonly sameOriginOnly?: boolean | undefined;
  readonly unlimited?: boolean | undefined;
  readonly parameters?: { has(name: string): boolean } | undefined;
}

/** Assets ignore their query, and a route may have a parameter of its own by that name. */
const takesPreview = ({ name, unlimited, parameters }: Target) =>
  name.startsWith('api:') && !unlimited && !parameters?.has(previewParameter);

/** A preview token comes first, so that staff see what its other holders will. A stale cookie counts as none, since a browser goes on sending it unasked. */
export async function identify(request: IncomingMessage, site: Site, route: Target, requestId: string): Promise<Actor> {
  const tokens = isRead(request) ? previewTokensIn(request) : [];
  if (tokens.length > 0 && takesPreview(route)) return previewHolder(tokens, site, requestId);

  const { authorization } = request.headers;
  if (authorization !== undefined) return keyHolder(authorization, site, requestId);

  const secret = secretOf(request);
  const user = secret ? await site.kernel.authenticate({ kind: 'session', secret }, requestId) : undefined;
  if (route.sameOriginOnly || (user && !isRead(request))) refuseCrossSite(request.headers, site.settings.publicUrl);
  return user ?? anonymous;
}
