import { z } from 'zod';

const CorsOrigin = z
  .string()
  .trim()
  .regex(/^(\*|[a-z][a-z\d+.-]*:\/\/[\w.:[\]-]+\/?)$/i, 'Must be * or an origin such as https://shop.example')
  // As a browser writes it: in lowercase, with no last slash and no default port.
  .overwrite((origin) => (/^https?:/i.test(origin) && URL.parse(origin)?.origin) || origin.replace(/\/$/, ''));

export const httpSettings = {
  host: z.string().min(1).default('127.0.0.1'),
  port: z.int().min(0).max(65_535).default(3000),
  /** Where clients reach the server, if that is not what their Host header says. Links start with it. */
  publicUrl: z
    .url({ protocol: /^https?$/, normalize: true })
    .overwrite((url) => url.replace(/\/+$/, ''))
    .optional(),
  /** How many proxies stand before the server, each adding to X-Forwarded-For. */
  trustProxy: z.int().min(0).default(0),
  maxBodyBytes: z
    .int()
    .min(1024)
    .default(2 * 1024 * 1024),
  /** About how large a document may be. The large ones under way may together take twice this. */
  maxResponseBytes: z
    .int()
    .min(1024)
    .max(256 * 1024 * 1024)
    .default(64 * 1024 * 1024),
  /** The Cache-Control of the API's successful anonymous reads. */
  publicCacheControl: z
    .string()
    .regex(/^[a-z-]+(=\d+)?(, *[a-z-]+(=\d+)?)*$/i, 'Must be a Cache-Control value such as public, s-maxage=60')
    .optional(),
  /** How long a client gets to send its headers, and then a JSON body. */
  receiveTimeoutMs: z.int().min(1).max(600_000).default(30_000),
  /** Requests a minute from one key, user or anonymous address. 0 is no limit. */
  rateLimit: z.int().min(0).default(30_000),
  /** The origins whose pages may call the API, or `*` for all. */
  corsOrigins: z
    .union([z.string().transform((text) => text.split(',')), z.array(z.string())])
    .pipe(z.array(CorsOrigin))
    .default([]),
};

export type HttpSettings = z.output<z.ZodObject<typeof httpSettings>>;
