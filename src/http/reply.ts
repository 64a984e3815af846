import type { IncomingMessage } from 'node:http';
import type { FastifyReply } from 'fastify';
import { isRead } from './body.ts';
import { mediaType } from './negotiation.ts';
import type { Reply } from './route.ts';
import { etagOf, isCached } from './versions.ts';

const jsonapi = { version: '1.1' };

export function sendReply(request: IncomingMessage, response: FastifyReply, reply: Reply): void {
  response.code(reply.status ?? 200);
  if (reply.headers) response.headers(reply.headers);
  if (!reply.document) {
    response.send(reply.body);
    return;
  }

  const body = JSON.stringify({ jsonapi, ...reply.document });
  // Without a serializer Fastify adds a charset, which JSON:API forbids.
  response.header('content-type', mediaType).serializer(String);
  if (reply.version !== undefined) {
    const etag = etagOf(reply.version, body);
    response.header('etag', etag);
    if (isRead(request) && isCached(request.headers['if-none-match'], etag)) {
      response.code(304).send();
      return;
    }
  }
  response.send(body);
}
