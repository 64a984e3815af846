import { once } from 'node:events';
import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { freePort, owner } from '../../scripts/postgres-cluster.ts';
import { openDriver } from '../../src/kernel/database/open.ts';
import { launch } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { eventually } from '../support/shop.ts';

const server = process.env.SHELFLINE_TEST_POSTGRES;

export const uniqueName = (prefix) => `${prefix}_${crypto.randomUUID().replaceAll('-', '')}`;
export const statement = (text, ...parameters) => ({ text, parameters, reusable: false, readOnly: false });

export function withParameters(address, parameters) {
  const url = new URL(address);
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  return url.href;
}

/** Runs SQL as another client of the database would, and gives the rows. */
export async function ask(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return client
    .query(text)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

/** The URL of an empty database, which is dropped when the test ends. */
export async function ownDatabase() {
  const name = uniqueName('hosted');
  await ask(server, `create database ${name} template template0`);
  onTestFinished(() => ask(server, `drop database ${name} with (force)`));
  return { name, url: Object.assign(new URL(server), { pathname: name }).href };
}

export async function driverOn(url) {
  const driver = await openDriver(url, 30_000);
  onTestFinished(() => driver.close());
  return driver;
}

/** PgBouncer in transaction mode, in front of the URL's server. It changes connections at every chance. */
export async function pooled(address, poolSize) {
  const [url, folder, port] = [new URL(address), scratchFolder(), await freePort()];
  const settings = [
    '[databases]',
    `* = host=${url.hostname} port=${url.port} user=${url.username}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'server_round_robin = 1',
    `default_pool_size = ${poolSize}`,
    ...(owner() ? ['user = postgres'] : []),
  ];
  chmodSync(folder, 0o755);
  writeFileSync(join(folder, 'pgbouncer.ini'), settings.join('\n'));
  launch(existsSync('/usr/sbin/pgbouncer') ? '/usr/sbin/pgbouncer' : 'pgbouncer', ['pgbouncer.ini'], { cwd: folder });
  url.port = String(port);
  await eventually(() => ask(url.href, 'select 1'), 20);
  return url.href;
}

/** A relay to the URL's server. Once frozen it keeps its connections and accepts new ones, but passes nothing on. */
export async function freezable(address) {
  const url = new URL(address);
  const upstream = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set();
  let isFrozen = false;
  const relay = createServer({ allowHalfOpen: true }, (client) => {
    const database = connect(upstream);
    for (const [from, to] of [
      [client, database],
      [database, client],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => isFrozen || to.write(bytes));
      from.on('end', () => isFrozen || to.end()).on('error', () => isFrozen || to.destroy());
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  function dropAll() {
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(() => {
    dropAll();
    relay.close();
  });
  url.port = String(relay.address().port);
  return {
    url: url.href,
    freeze() {
      isFrozen = true;
    },
    thaw() {
      isFrozen = false;
      dropAll();
    },
  };
}
