import type pg from 'pg';
import { UnfitDatabase } from './errors.ts';
import { type Tls, tlsAttempts, tlsParameters } from './tls.ts';

/** What a `postgres://` URL asks for. */
export interface Target {
  /** One for each way to connect, in the order to try them. */
  readonly attempts: readonly pg.ClientConfig[];
  readonly schema: string | undefined;
  readonly trustedRoles: readonly string[];
  readonly connectTimeoutMs: number;
  readonly queryTimeoutMs: number;
}

/** node-postgres would ignore these, or give them another meaning. */
const ownParameters = [
  ...tlsParameters,
  'sslnegotiation',
  'schema',
  'trusted_roles',
  'connect_timeout',
  'query_timeout',
];
const maxNameBytes = 63;
const maxTimerMs = 2 ** 31 - 2000;

function timeoutOf(parameters: URLSearchParams, name: string, unitMs: number, defaultMs: number): number {
  const text = parameters.get(name);
  if (!text) return defaultMs;
  if (!/^\d+$/.test(text)) throw new UnfitDatabase(`The database's ${name} must be a whole number`);
  // Zero means no limit, to libpq and node-postgres alike.
  return Math.min(Number(text) * unitMs || maxTimerMs, maxTimerMs);
}

export function parseTarget(url: string, environment = process.env): Target {
  // The URL class refuses some forms that libpq takes, such as a user without a host.
  const [, address = url, query = ''] = /^([^?]*)\?(.*)$/s.exec(url) ?? [];
  const parameters = new URLSearchParams(query);
  const passedOn = query.split('&').filter((pair) => pair && !ownParameters.includes(pair.replace(/=.*/s, '')));
  const schema = parameters.get('schema') || undefined;
  if (schema && (Buffer.byteLength(schema) > maxNameBytes || schema.includes('\0'))) {
    throw new UnfitDatabase(`The database's schema must be a name of at most ${maxNameBytes} bytes`);
  }

  const host = parameters.get('host') || /^\w+:\/\/(?:[^/]*@)?([^/:]*)/.exec(address)?.[1] || environment.PGHOST;
  const isUnixSocket = /^(\/|%2f)/i.test(host ?? '');
  const attempts: Tls[] = isUnixSocket ? [false] : tlsAttempts(parameters, environment);
  return {
    attempts: attempts.map((ssl) => ({
      connectionString: passedOn.length > 0 ? `${address}?${passedOn.join('&')}` : address,
      ssl,
      ...(ssl && parameters.get('sslnegotiation') === 'direct' && { sslnegotiation: 'direct' as const }),
      enableChannelBinding: ['prefer', 'require'].includes(parameters.get('channel_binding') ?? ''),
    })),
    schema,
    trustedRoles: parameters.get('trusted_roles')?.split(',') ?? [],
    connectTimeoutMs: timeoutOf(parameters, 'connect_timeout', 1000, 10_000),
    queryTimeoutMs: timeoutOf(parameters, 'query_timeout', 1, 15_000),
  };
}
