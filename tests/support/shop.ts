import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { launch, launcherFor, serve } from './processes.ts';
import { scratchFolder } from './scratch.ts';

const adminKey = 'a-key-that-is-long-enough-to-pass';

/** Waits for something that another process does. */
export const eventually = (check, interval = 100) => vi.waitFor(check, { timeout: 90_000, interval });

export function clientOf(url) {
  async function send(method, path, body, headers = {}) {
    const response = await fetch(new URL(path, `${url}/api/v1/`), {
      method,
      body,
      headers: { authorization: `Bearer ${adminKey}`, 'content-type': 'application/vnd.api+json', ...headers },
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
  }
  return {
    send,
    get: (path) => send('GET', path),
    create: (type, attributes, relationships) =>
      send('POST', type, JSON.stringify({ data: { type, attributes, relationships } })),
    update: ({ type, id }, fields, headers) =>
      send('PATCH', `${type}/${id}`, JSON.stringify({ data: { type, id, ...fields } }), headers),
    total: async (path) => (await send('GET', path)).body.meta.total,
  };
}

export const under = (id) => ({ parent: { data: id && { type: 'categories', id } } });

/** A WooCommerce export whose products all have one tag. */
export const fileOf = (tag, rows) =>
  [
    'ID,Name,SKU,Regular price,Tags',
    ...Array.from({ length: rows }, (_, at) => `${at + 1},${tag} item ${at},${tag}-${at},5,${tag}`),
  ].join('\n');

/** Real processes on one store. */
export function shopOn(database, settings = {}) {
  const cwd = scratchFolder();
  const env = {
    SHELFLINE_DATABASE: database,
    SHELFLINE_ADMIN_KEY: adminKey,
    SHELFLINE_RATE_LIMIT: '0',
    SHELFLINE_LOG_LEVEL: 'warn',
    SHELFLINE_WEBHOOKS_ALLOW_PRIVATE: 'true',
    ...settings,
  };
  const run = (args, more) => launch(process.execPath, [launcherFor(cwd), ...args], { cwd, env: { ...env, ...more } });
  return {
    database,
    cwd,
    run,
    async serve() {
      const server = await serve({ cwd, env });
      return { ...server, ...clientOf(server.url) };
    },
    import(tag, rows, more) {
      writeFileSync(join(cwd, 'import.csv'), fileOf(tag, rows));
      return run(['import', 'import.csv', '--source', tag], more);
    },
  };
}

/** Subscribes a loopback server to the events, and calls `hear` with each body that arrives whole. */
export async function receiveWebhooks(server, events, hear) {
  const receiver = createServer((request, response) =>
    json(request)
      .then(hear, () => undefined)
      .then(() => response.end()),
  );
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => receiver.close().closeAllConnections());
  const { status, body } = await server.create('webhooks', {
    url: `http://127.0.0.1:${receiver.address().port}`,
    events,
  });
  if (status !== 201) throw new Error(`The webhook was refused: ${JSON.stringify(body)}`);
}
