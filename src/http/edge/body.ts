import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { HttpError, httpError } from './errors.ts';
import { checkJsonLimits } from './json-limits.ts';
import type { HttpSettings } from './settings.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true });

export const isRead = ({ method }: IncomingMessage): boolean => method === 'GET' || method === 'HEAD';

export const hasBody = ({ headers }: IncomingMessage): boolean =>
  headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) > 0;

function receive(request: IncomingMessage, { maxBodyBytes, receiveTimeoutMs }: HttpSettings): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const timer = setTimeout(() => {
      const detail = `The body did not arrive within ${receiveTimeoutMs} ms`;
      refuse(new HttpError(408, [{ detail }], { connection: 'close' }));
    }, receiveTimeoutMs);
    const refuseSize = () => refuse(httpError(413, `The body is larger than the limit of ${maxBodyBytes} bytes`));

    /** The rest is read and dropped: closing the connection would break the client's write before it saw the answer. */
    function refuse(error: HttpError): void {
      clearTimeout(timer);
      request.off('data', keep).resume();
      reject(error);
    }

    function keep(chunk: Buffer): void {
      size += chunk.length;
      if (size > maxBodyBytes) refuseSize();
      else chunks.push(chunk);
    }

    if (Number(request.headers['content-length']) > maxBodyBytes) return refuseSize();
    finished(request.on('data', keep), (error) => {
      clearTimeout(timer);
      if (error) reject(httpError(400, 'The connection closed before the body was complete'));
      else resolve(Buffer.concat(chunks));
    });
  });
}

/** Returns undefined for an empty body. */
export async function readJson(request: IncomingMessage, settings: HttpSettings): Promise<unknown> {
  const bytes = await receive(request, settings);
  if (bytes.length === 0) return undefined;
  checkJsonLimits(bytes);

  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const reason = error instanceof SyntaxError ? error.message : 'it is not UTF-8';
    throw httpError(400, `The body is not valid JSON: ${reason}`);
  }
}
