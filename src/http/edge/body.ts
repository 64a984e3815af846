import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate } from 'node:zlib';
import { HttpError, httpError } from './errors.ts';
import { checkJsonLimits } from './json-limits.ts';
import type { HttpSettings } from './settings.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true });

export const isRead = ({ method }: IncomingMessage): boolean => method === 'GET' || method === 'HEAD';

export const hasBody = ({ headers }: IncomingMessage): boolean =>
  headers['transfer-encoding'] !== undefined || Number(headers['content-length'] ?? 0) > 0;

type Decoder = (bytes: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const decoders = new Map<string, Decoder>([
  ['gzip', promisify(gunzip)],
  ['deflate', promisify(inflate)],
  ['br', promisify(brotliDecompress)],
]);

const source = { header: 'Content-Encoding' };

const tooLarge = (maxBodyBytes: number) => httpError(413, `The body is larger than the limit of ${maxBodyBytes} bytes`);

/** The body's content coding, if it has one. Any but those accepted is refused. */
export function checkCoding({ headers }: IncomingMessage, accepted: readonly string[]): string | undefined {
  const coding = headers['content-encoding']
    ?.trim()
    .toLowerCase()
    .replace(/^x-gzip$/, 'gzip');
  if (!coding || coding === 'identity') return undefined;
  if (accepted.includes(coding)) return coding;
  const list = [...accepted, 'identity'].join(', ');
  throw new HttpError(415, [{ detail: `This route takes a body in these codings: ${list}`, source }], {
    'accept-encoding': list,
  });
}

async function decode(bytes: Buffer, coding: string, maxBodyBytes: number): Promise<Buffer> {
  try {
    return (await decoders.get(coding)?.(bytes, { maxOutputLength: maxBodyBytes })) ?? bytes;
  } catch (error) {
    throw error instanceof RangeError
      ? tooLarge(maxBodyBytes)
      : httpError(400, `The body is not valid ${coding}`, source);
  }
}

function receive(request: IncomingMessage, { maxBodyBytes, receiveTimeoutMs }: HttpSettings): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const timer = setTimeout(() => {
      const detail = `The body did not arrive within ${receiveTimeoutMs} ms`;
      refuse(new HttpError(408, [{ detail }], { connection: 'close' }));
    }, receiveTimeoutMs);
    const refuseSize = () => refuse(tooLarge(maxBodyBytes));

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
export async function readJson(request: IncomingMessage, settings: HttpSettings, maxValues?: number): Promise<unknown> {
  const coding = checkCoding(request, [...decoders.keys()]);
  const received = await receive(request, settings);
  const bytes = coding ? await decode(received, coding, settings.maxBodyBytes) : received;
  if (bytes.length === 0) return undefined;
  checkJsonLimits(bytes, maxValues);

  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const reason = error instanceof SyntaxError ? error.message : 'it is not UTF-8';
    throw httpError(400, `The body is not valid JSON: ${reason}`);
  }
}
