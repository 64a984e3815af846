import { createHash } from 'node:crypto';
import type { Agent, IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { Failure } from 'shelfline/contracts';
import type { FilesSettings } from './settings.ts';

export interface S3Request {
  readonly method: 'GET' | 'HEAD' | 'PUT' | 'DELETE';
  /** The object's name. Without one, the request is about the bucket. */
  readonly name?: string;
  readonly query?: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
  readonly contentType?: string;
}

const tries = 3;
const firstBackoffMs = 100;
const transientCodes = new Set(['RequestTimeout', 'OperationAborted', 'ConditionalRequestConflict']);

// Anyone may see these, so they give a code and never the bucket's address.
const unreachable = (code: string) =>
  new Failure('unavailable', [{ message: `The file storage is not available (${code}). Try again.` }], 5);
const refused = (code: string) =>
  new Failure('unavailable', [{ message: `The file storage refused the request (${code}). Check its settings.` }]);

export const errorWithCode = (code: string): Error => Object.assign(new Error(code), { code });

/** The bucket's URL, ending with a slash. */
export function bucketUrl({ s3Bucket = '', s3Endpoint, s3Region, s3PathStyle }: FilesSettings): URL {
  const url = new URL(s3Endpoint ?? `https://s3.${s3Region}.amazonaws.com`);
  url.pathname = url.pathname.replace(/\/*$/, '/');
  const isAddress = url.hostname.startsWith('[') || isIP(url.hostname) !== 0;
  // A wildcard certificate does not cover a bucket with a dot in its name.
  if (isAddress || (s3PathStyle ?? (s3Endpoint !== undefined || !/^[a-z\d-]+$/.test(s3Bucket))))
    url.pathname += `${s3Bucket}/`;
  else url.hostname = `${s3Bucket}.${url.hostname}`;
  return url;
}

/** Sends signed requests to one bucket. It follows no redirect, and looks for credentials nowhere but in the settings. */
export class S3Client {
  readonly #settings: FilesSettings;
  readonly #agent: Agent | undefined;
  readonly #bucket: URL;
  readonly #signingKeys = new Map<string, ArrayBuffer>();

  constructor(settings: FilesSettings, agent?: Agent) {
    this.#settings = settings;
    this.#agent = agent;
    this.#bucket = bucketUrl(settings);
  }

  /**
   * Gives what `read` makes of the answer, or undefined if there is no such object. Every request here is idempotent,
   * so one that fails on the way, in `read` too, is sent again.
   */
  async send<T>(request: S3Request, read: (response: IncomingMessage) => Promise<T>): Promise<T | undefined> {
    for (let tried = 1; ; tried++) {
      let code: string;
      try {
        const response = await this.#exchange(request);
        const status = response.statusCode ?? 0;
        if (status < 300) return await read(response);
        const named = /<Code>(\w{1,64})<\/Code>/.exec(await text(response))?.[1];
        if (status === 404 && request.name && request.method !== 'PUT' && named !== 'NoSuchBucket') return undefined;
        code = named ?? `HTTP ${status}`;
        if (status < 500 && status !== 408 && status !== 429 && !transientCodes.has(code)) throw refused(code);
      } catch (error) {
        if (!(error instanceof Error && 'code' in error)) throw error;
        code = String(error.code);
      }
      if (tried === tries) throw unreachable(code);
      await delay(firstBackoffMs * 2 ** (tried - 1) * (0.5 + Math.random()));
    }
  }

  async #exchange({ method, name = '', query, body, contentType }: S3Request): Promise<IncomingMessage> {
    const { s3AccessKeyId = '', s3SecretAccessKey = '', s3Region, s3TimeoutMs } = this.#settings;
    const url = new URL(name, this.#bucket);
    // Some servers sign a request about the bucket without its last slash, whatever was sent.
    if (!name) url.pathname = url.pathname.slice(0, -1);
    url.search = new URLSearchParams(query).toString().replaceAll('+', '%20');
    const { AwsV4Signer } = await import('aws4fetch');
    const transport = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
    const { headers } = await new AwsV4Signer({
      method,
      url: url.href,
      headers: {
        // With the body's hash signed, the server refuses bytes that were damaged on the way.
        'x-amz-content-sha256': body
          ? Buffer.from(await crypto.subtle.digest('SHA-256', body as Uint8Array<ArrayBuffer>)).toString('hex')
          : createHash('sha256').digest('hex'),
        ...(body && { 'content-length': String(body.length) }),
        ...(contentType && { 'content-type': contentType }),
      },
      service: 's3',
      region: s3Region,
      accessKeyId: s3AccessKeyId,
      secretAccessKey: s3SecretAccessKey,
      cache: this.#signingKeys,
    }).sign();

    return new Promise((resolve, reject) => {
      // The timeout is for silence, so a large file on a slow line still gets through.
      const options = { method, headers: Object.fromEntries(headers), agent: this.#agent, timeout: s3TimeoutMs };
      const request = transport.request(url, options, resolve);
      request.on('timeout', () => request.destroy(errorWithCode('ETIMEDOUT')));
      request.on('error', reject).end(body);
    });
  }
}
