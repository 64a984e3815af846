import type { LookupAddress } from 'node:dns';
import { lookup as lookUpName } from 'node:dns/promises';
import type { IncomingMessage } from 'node:http';
import { isIP, type LookupFunction } from 'node:net';
import { hostOf, isPublicAddress } from './addresses.ts';

/** Gives the IP addresses of a host's name. */
export type Resolve = (host: string) => Promise<readonly string[]>;

export const resolveByDns: Resolve = async (host) =>
  (await lookUpName(host, { all: true })).map(({ address }) => address);

interface Options {
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: string;
  readonly signal: AbortSignal;
  readonly resolve: Resolve;
  /** Makes the error for an address that is not public. Undefined allows every address. */
  readonly refusal: ((address: string) => Error) | undefined;
}

async function addressesOf(host: string, { resolve, refusal }: Options): Promise<[LookupAddress, ...LookupAddress[]]> {
  const addresses = isIP(host) ? [host] : await resolve(host);
  const refused = addresses.find((address) => !isPublicAddress(address));
  if (refusal && refused !== undefined) throw refusal(refused);
  const [first, ...others] = addresses.map((address) => ({ address, family: isIP(address) }));
  if (!first) throw new Error(`${host} has no address`);
  return [first, ...others];
}

/** Connects only to addresses that it has judged, never looks a name up twice, and follows no redirect. */
export function guardedRequest(url: URL, options: Options): Promise<IncomingMessage> {
  const { method, body, signal } = options;
  const { promise: answered, resolve, reject } = Promise.withResolvers<IncomingMessage>();
  signal.addEventListener('abort', reject);

  const send = async () => {
    const addresses = await addressesOf(hostOf(url), options);
    const lookup: LookupFunction = (_host, { all }, done) =>
      setImmediate(() => (all ? done(null, addresses) : done(null, addresses[0].address, addresses[0].family)));
    const { request } = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
    const headers = { ...options.headers, 'user-agent': 'Shelfline' };
    signal.throwIfAborted();
    // The shared agent could hand out a socket that was opened to another address, or go through a proxy.
    request(url, { method, headers, lookup, signal, agent: false }, resolve).on('error', reject).end(body);
  };
  send().catch(reject);
  return answered;
}
