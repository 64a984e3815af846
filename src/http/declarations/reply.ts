import type { Readable } from 'node:stream';
import type { z } from 'zod';

export type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';

export interface Reply {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Sent as JSON:API. */
  readonly document?: object;
  /** The version of the document's single resource, from which its ETag is made. */
  readonly version?: string | undefined;
  /** Anything else. It needs a `content-type` among the headers. */
  readonly body?: string | Buffer | Readable;
}

/** What OpenAPI says of a route that is not a resource's. */
export interface RouteDoc {
  readonly summary?: string;
  /** The status of a success. */
  readonly status?: number;
  /** The reply holds one resource of this type. */
  readonly type?: string;
  /** The reply is a JSON:API document of this shape. */
  readonly document?: z.ZodType;
  /** The reply is not JSON:API, but this. */
  readonly mediaType?: string;
  /** The message's inputs that come from the body's `data.attributes`. */
  readonly attributes?: readonly string[];
  /** A route with `streamsBody` also takes a multipart form, with one file and these optional text fields. */
  readonly formFields?: readonly string[];
}
