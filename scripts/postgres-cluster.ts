import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const debianHome = '/usr/lib/postgresql';

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
export function postgresProgram(name: string): string {
  const versions = existsSync(debianHome) ? readdirSync(debianHome).sort((a, b) => Number(b) - Number(a)) : [];
  const folders = versions.map((version) => join(debianHome, version, 'bin'));
  const found = [...folders, ...(process.env.PATH ?? '').split(delimiter)]
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
  if (!found) throw new Error(`PostgreSQL's ${name} was not found. Install it, as with: apt-get install postgresql`);
  return found;
}

/** PostgreSQL refuses to run as root. */
export function owner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Real databases sort by language, which shows up SQL that counts on the order of bytes. The first that works is used. */
const locales = [
  ['--locale=en_US.UTF-8'],
  ['--locale=C', '--locale-provider=icu', '--icu-locale=en-US'],
  ['--locale=C'],
];

export interface Cluster {
  readonly url: string;
  /** The data folder, with the server's configuration. */
  readonly data: string;
  start(): Promise<unknown>;
  /** `immediate` is a crash: the next start recovers from the log. */
  stop(mode: 'fast' | 'immediate'): Promise<unknown>;
  remove(): Promise<void>;
}

/** A PostgreSQL server of the caller's own, on the loopback address and in a temporary folder. */
export async function startCluster(): Promise<Cluster> {
  const [initdb, control] = [postgresProgram('initdb'), postgresProgram('pg_ctl')];
  const user = owner();
  const folder = mkdtempSync(join(tmpdir(), 'shelfline-postgres-'));
  const data = join(folder, 'data');
  const run = (program: string, ...args: string[]) =>
    promisify(execFile)(program, ['--pgdata', data, ...args], { cwd: folder, env: { LC_ALL: 'C' }, ...user });

  async function initialise([locale = [], ...others]: string[][]): Promise<void> {
    await run(initdb, '--username=postgres', '--auth=trust', '--encoding=UTF8', '--no-sync', ...locale).catch(
      (error: unknown) => (others.length > 0 ? initialise(others) : Promise.reject(error)),
    );
  }

  const port = await freePort();
  const cluster: Cluster = {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    data,
    start: () => run(control, 'start', '--wait', '--log', join(folder, 'log')),
    stop: (mode) => run(control, 'stop', '--wait', '--mode', mode),
    async remove() {
      try {
        if (existsSync(join(data, 'postmaster.pid'))) await cluster.stop('immediate');
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    },
  };

  try {
    if (user) chownSync(folder, user.uid, user.gid);
    await initialise(locales);
    // Tests kill processes, never the machine, so what the system has been given is as good as on the disk.
    const settings = [
      "listen_addresses = '127.0.0.1'",
      `port = ${port}`,
      "unix_socket_directories = ''",
      'fsync = off',
    ];
    appendFileSync(join(data, 'postgresql.conf'), [...settings, 'max_connections = 500', ''].join('\n'));
    await cluster.start();
    return cluster;
  } catch (error) {
    await cluster.remove();
    throw error;
  }
}
