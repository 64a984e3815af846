import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import { createServer } from './edge/node-http.ts';
import type { HttpSettings } from './edge/settings.ts';

/** How long the whole of a request may take to arrive, which matters for a file to import. */
const uploadMs = 15 * 60_000;

/** How long requests under way get to finish when the server closes. */
const graceMs = 10_000;

export interface Server {
  readonly url: string;
  close(): Promise<void>;
}

export async function listen(
  listener: RequestListener,
  { host, port, receiveTimeoutMs }: HttpSettings,
): Promise<Server> {
  const timeouts = {
    // Longer than the minute after which proxies usually drop an idle connection, so that they close it first.
    keepAliveTimeout: 72_000,
    headersTimeout: receiveTimeoutMs,
    requestTimeout: uploadMs,
    connectionsCheckingInterval: Math.min(receiveTimeoutMs, 1000),
  };
  const server = createServer(timeouts, listener);
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'EADDRINUSE' ? 'the port is in use. Set SHELFLINE_PORT to another.' : cause.message;
    throw new Error(`Cannot listen on ${host}:${port}: ${reason}`, { cause });
  });
  const address = server.address();
  const boundPort = typeof address === 'object' && address ? address.port : port;

  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${boundPort}`,
    async close() {
      const closeIdle = setInterval(() => server.closeIdleConnections(), 20);
      const closeAll = setTimeout(() => server.closeAllConnections(), graceMs);
      await once(server.close(), 'close');
      clearInterval(closeIdle);
      clearTimeout(closeAll);
    },
  };
}
