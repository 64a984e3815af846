import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/** Each proxy appends the address that it heard from. Whatever stands before their entries, the client wrote. */
export function clientAddressOf({ headers, socket }: IncomingMessage, proxies: number): string {
  const peer = socket.remoteAddress ?? '';
  if (proxies === 0) return peer;
  const [entry = ''] = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .slice(-proxies);
  const withoutPort = entry.trim().replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  return isIP(withoutPort) ? withoutPort : peer;
}
