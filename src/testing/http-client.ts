import type { OutgoingHttpHeaders, RequestListener } from 'node:http';
import inject from 'light-my-request';
import type { Method } from '../http/declarations/reply.ts';

export interface TestResponse {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly text: string;
  /** The parsed JSON, if the response is JSON. */
  readonly body: ReturnType<typeof JSON.parse>;
}

type Headers = Readonly<Record<string, string>>;

/** Sends requests through the real router, without a socket. A text or buffer is sent as it is, anything else as JSON. */
export class HttpClient {
  readonly #listener: () => Promise<RequestListener>;
  readonly #headers: Headers;

  constructor(listener: () => Promise<RequestListener>, headers: Headers) {
    this.#listener = listener;
    this.#headers = headers;
  }

  get(url: string, headers?: Headers): Promise<TestResponse> {
    return this.request('GET', url, undefined, headers);
  }

  post(url: string, body?: unknown, headers?: Headers): Promise<TestResponse> {
    return this.request('POST', url, body, headers);
  }

  patch(url: string, body: unknown, headers?: Headers): Promise<TestResponse> {
    return this.request('PATCH', url, body, headers);
  }

  delete(url: string, body?: unknown, headers?: Headers): Promise<TestResponse> {
    return this.request('DELETE', url, body, headers);
  }

  async request(
    method: Method | 'HEAD' | 'PUT' | 'OPTIONS',
    url: string,
    body?: unknown,
    headers: Headers = {},
  ): Promise<TestResponse> {
    const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
    const lowered = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
    const response = await inject(await this.#listener(), {
      method,
      url,
      headers: {
        host: 'shop.test',
        ...(body !== undefined && { 'content-type': 'application/vnd.api+json' }),
        ...this.#headers,
        ...Object.fromEntries(lowered),
      },
      payload: isRaw ? body : JSON.stringify(body),
    });
    const text = response.body;
    const isJson = text !== '' && String(response.headers['content-type']).includes('json');
    return {
      status: response.statusCode,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
  }
}
