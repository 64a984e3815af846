import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener } from 'node:http';
import Fastify, { type FastifyError, type FastifyReply, type FastifyRequest } from 'fastify';
import { Failure } from 'shelfline/contracts';
import { anonymous } from '../kernel/call.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Reply } from './declarations/reply.ts';
import { checkCoding, hasBody, isRead, readJson } from './edge/body.ts';
import { identify } from './edge/credentials.ts';
import { badEncoding, errorReply, fromFailure, HttpError, httpError } from './edge/errors.ts';
import { checkAccept, checkContentType, localeOf, unsupportedType } from './edge/negotiation.ts';
import { asPreview, previewTokensIn, withoutTokens } from './edge/previews.ts';
import { prefixOfReply, sendReply } from './edge/send-reply.ts';
import type { HttpSettings } from './edge/settings.ts';
import { Site } from './edge/site.ts';
import { checkIfMatch } from './edge/versions.ts';
import { Exchange } from './jsonapi/exchange.ts';
import { adoptPerspective } from './jsonapi/perspective.ts';
import type { Api, Route } from './routes/route.ts';

/** Gives the request listener of one application. */
export type Router = (kernel: Kernel, settings: HttpSettings) => RequestListener;

type Request = FastifyRequest<{ Params: Record<string, string> }>;

const methods = ['GET', 'HEAD', 'POST', 'PATCH', 'DELETE'] as const;

/** Stands for the route's name in the metrics. */
const noRoute = 'none';

/** Contracts do the validating, so Fastify need not load its own compilers. */
const noSchemas = () => () => {
  throw new Error('Routes have no Fastify schemas');
};

function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.:-]{1,100}$/.test(given) ? given : randomUUID();
}

async function follow(
  route: Route,
  api: Api,
  site: Site,
  { raw: request, params }: Request,
  requestId: string,
): Promise<Reply> {
  let actor = anonymous;
  try {
    actor = await identify(request, site, route, requestId);
  } finally {
    // Refused credentials count too, against their address.
    if (!route.unlimited) site.admit(request, actor);
  }
  site.kernel.bus.authorize(actor, route.permission);
  checkAccept(request.headers.accept, route.extension);

  let body: unknown;
  if (route.streamsBody) checkCoding(request, []);
  else {
    const sent = route.method !== 'GET' && hasBody(request);
    checkContentType(request.headers['content-type'], sent, route.extension);
    if (sent) body = await readJson(request, site.settings, route.maxJsonValues);
  }
  const exchange = new Exchange(site, api, { request, params, body, caller: { actor, requestId } });
  const mayAsk = route.takesPerspective && site.kernel.perspectives.parameters.length > 0;
  const headers = mayAsk ? await adoptPerspective(exchange, route.parameters) : undefined;
  const reply = await route.respond(exchange);
  const isJudged = isRead(request) && request.headers['if-match'] !== undefined && (reply.status ?? 200) === 200;
  if (isJudged && reply.document) checkIfMatch(request.headers, prefixOfReply(reply));
  return headers ? { ...reply, headers: { ...headers, ...reply.headers } } : reply;
}

/** Fastify refuses a few requests before any route sees them. */
function fromFastify(error: FastifyError): Error {
  const { code, statusCode = 500, message } = error;
  if (code === 'FST_ERR_BAD_URL') return badEncoding();
  if (statusCode === 415) return unsupportedType();
  return statusCode < 500 ? httpError(statusCode, message) : error;
}

function asHttpError(error: unknown, { kernel }: Site, requestId: string): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof Failure) return fromFailure(error);
  kernel.log.error({ err: error, requestId }, 'a request failed');
  return httpError(
    500,
    `Something went wrong on the server. Its log has the cause, under the request id ${requestId}.`,
  );
}

async function replyToError(error: HttpError, { translator }: Api, { headers }: IncomingMessage): Promise<Reply> {
  // Phrases that cannot be loaded must not hide the error itself.
  const translate = await translator(localeOf(headers['accept-language']))?.catch(() => undefined);
  return errorReply(error, translate);
}

/** Sets Fastify up once. It holds no application's state, so tests share one among all their applications. */
export async function createRouter(api: Api): Promise<Router> {
  const sites = new WeakMap<IncomingMessage, Site>();

  async function answer(
    routeName: string,
    request: FastifyRequest,
    response: FastifyReply,
    work: (site: Site, requestId: string) => Promise<Reply>,
  ) {
    const site = sites.get(request.raw);
    if (!site) throw new Error('The request came through no listener');
    const started = performance.now();
    const requestId = requestIdOf(request.raw);
    const reply = await work(site, requestId).catch((error: unknown) =>
      replyToError(asHttpError(error, site, requestId), api, request.raw),
    );
    const { status = 200, headers } = reply;
    const isShareable =
      routeName.startsWith('api:') && isRead(request.raw) && status === 200 && !headers?.['set-cookie'];
    response.headers(site.headers.for(request.raw, isShareable)).header('x-request-id', requestId);
    const isLarge = site.memory.isLarge(request.raw);
    site.memory.releaseAfter(request.raw, response.raw);
    const isPreview = previewTokensIn(request.raw).length > 0;
    await sendReply(request.raw, response, isPreview ? asPreview(reply) : reply, isLarge);
    const ms = performance.now() - started;
    site.requests.record(routeName, request.method, response.statusCode, ms / 1000);
    site.requestLog.info(
      {
        requestId,
        method: request.method,
        url: isPreview ? withoutTokens(request.url) : request.url,
        status: response.statusCode,
        ms: Math.round(ms * 10) / 10,
      },
      'request',
    );
    // Returning it has Fastify wait for its end, which only a stream needs.
    return response.sent ? undefined : response;
  }

  const refuse = (error: FastifyError, request: FastifyRequest, response: FastifyReply) =>
    answer(noRoute, request, response, async (site) => {
      site.admit(request.raw, anonymous);
      throw fromFastify(error);
    });

  const fastify = Fastify({
    frameworkErrors: refuse,
    schemaController: { compilersFactory: { buildValidator: noSchemas, buildSerializer: noSchemas } },
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 16_384, querystringParser: () => ({}) },
  });
  fastify.setErrorHandler(refuse);
  // Bodies are read in `follow`, after the caller's permission is known.
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', (_request, _body, done) => done(null));

  fastify.setNotFoundHandler((request, response) =>
    answer(noRoute, request, response, async (site) => {
      const preflight = site.headers.preflightFor(request.raw);
      if (preflight) return preflight;
      site.admit(request.raw, anonymous);
      const [url = ''] = request.url.split('?');
      const allowed = methods.filter((method) => fastify.findRoute({ method, url }));
      if (allowed.length === 0) throw httpError(404, `There is no route ${url}`);
      // JSON:API has a server answer 403 to an update that it does not support.
      const updates = url.includes('/relationships/') ? ['PATCH', 'POST', 'DELETE'] : ['PATCH'];
      const status = updates.includes(request.method) ? 403 : 405;
      throw new HttpError(status, [{ detail: `${url} takes ${allowed.join(', ')}` }], { allow: allowed.join(', ') });
    }),
  );

  for (const route of api.routes) {
    fastify.route<{ Params: Record<string, string> }>({
      method: route.method,
      url: route.path,
      handler: (request, response) =>
        answer(route.name, request, response, (site, requestId) => follow(route, api, site, request, requestId)),
    });
  }
  await fastify.ready();

  return (kernel, settings) => {
    const site = new Site(kernel, settings);
    return (request, response) => {
      sites.set(request, site);
      fastify.routing(request, response);
    };
  };
}
