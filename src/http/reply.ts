import type { IncomingMessage } from 'node:http';
import type { FastifyReply } from 'fastify';
import { isRead } from './body.ts';
import { codingFor, compress, shouldCompress } from './compression.ts';
import { mediaType } from './negotiation.ts';
import type { Reply } from './route.ts';
import { cachedAmong, etagsOf } from './versions.ts';

const jsonapi = { version: '1.1' };

export async function sendReply(request: IncomingMessage, response: FastifyReply, reply: Reply): Promise<void> {
  const { status = 200, headers = {}, document, version } = reply;
  // A stream that failed before its first byte has left its coding here.
  response.code(status).removeHeader('content-encoding').headers(headers);
  const content = document ? JSON.stringify({ jsonapi, ...document }) : reply.body;
  const body = typeof content === 'string' ? Buffer.from(content) : content;
  const coding = codingFor(request);
  if (document) response.header('content-type', mediaType);

  const isCacheable = isRead(request) && status === 200;
  if (document && Buffer.isBuffer(body) && (isCacheable || version !== undefined)) {
    const etags = etagsOf(version, body, coding);
    const cached = isCacheable ? cachedAmong(etags, request.headers['if-none-match']) : undefined;
    response.header('etag', cached ?? etags[0]);
    if (cached) return void response.code(304).send();
  }

  const type = String(response.getHeader('content-type'));
  if (
    !body ||
    !coding ||
    status === 206 ||
    response.hasHeader('content-encoding') ||
    !shouldCompress(request, type, body)
  )
    return void response.send(document ? body : content);
  const compressed = await compress(body, coding, Boolean(headers['cache-control']?.includes('immutable')));
  response.removeHeader('content-length').header('content-encoding', coding).send(compressed);
}
