import type { IncomingMessage } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { Reply } from '../declarations/reply.ts';
import { isRead } from './body.ts';
import { codingFor, compress, shouldCompress } from './compression.ts';
import { mediaType } from './negotiation.ts';
import { cachedAmong, etagsOf, type TagPrefix } from './versions.ts';

const jsonapi = { version: '1.1' };

/** Node joins a short text to the headers, for one plain write. A longer one is better encoded once, for the ETag too. */
const maxTextLength = 16_000;

/** One text of a whole large document would take several times its size on the heap, so each resource is written apart. */
function inPieces(document: object): Buffer {
  const pieces: Buffer[] = [];
  const write = (text: string) => pieces.push(Buffer.from(text));
  for (const [name, value] of Object.entries(document)) {
    if (value === undefined) continue;
    write(`${pieces.length === 0 ? '{' : ','}${JSON.stringify(name)}:`);
    if (Array.isArray(value) && value.length > 0) {
      for (const [at, item] of value.entries()) write((at === 0 ? '[' : ',') + JSON.stringify(item));
      write(']');
    } else write(JSON.stringify(value));
  }
  write('}');
  return Buffer.concat(pieces);
}

/** For judging a condition against what a GET answers. */
export function prefixOfReply({ document, version }: Reply): TagPrefix {
  if (version !== undefined) return `"${version}.`;
  return etagsOf(version, inPieces({ jsonapi, ...document }), undefined)[0]?.slice(0, -1);
}

export async function sendReply(
  request: IncomingMessage,
  response: FastifyReply,
  reply: Reply,
  isLarge: boolean,
): Promise<void> {
  const { status = 200, headers = {}, document, version } = reply;
  // A stream that failed before its first byte has left its coding here.
  response.code(status).removeHeader('content-encoding').headers(headers);
  const content = document ? (isLarge ? inPieces : JSON.stringify)({ jsonapi, ...document }) : reply.body;
  const coding = codingFor(request);
  const body =
    typeof content === 'string' && (coding || content.length > maxTextLength) ? Buffer.from(content) : content;
  // Without a serializer Fastify adds a charset to a text, which JSON:API forbids.
  if (document) response.header('content-type', headers['content-type'] ?? mediaType).serializer(String);

  const isCacheable = isRead(request) && status === 200;
  if (document && (typeof body === 'string' || Buffer.isBuffer(body)) && (isCacheable || version !== undefined)) {
    const etags = etagsOf(version, body, coding);
    const cached = isCacheable ? cachedAmong(etags, request.headers['if-none-match']) : undefined;
    response.header('etag', cached ?? etags[0]);
    if (cached) return void response.code(304).send();
  }

  const type = String(response.getHeader('content-type'));
  if (
    !body ||
    typeof body === 'string' ||
    !coding ||
    status === 206 ||
    response.hasHeader('content-encoding') ||
    !shouldCompress(request, type, body)
  )
    return void response.send(document ? body : content);
  const compressed = await compress(body, coding, Boolean(headers['cache-control']?.includes('immutable')));
  response.removeHeader('content-length').header('content-encoding', coding).send(compressed);
}
