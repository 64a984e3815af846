import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, chownSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { owner, startCluster } from '../../scripts/postgres-cluster.ts';
import { scratchFolder } from '../support/scratch.ts';
import { ask, driverOn, statement } from './hosts.ts';

let cluster;
const file = (name) => join(cluster.data, name);

/** The server's certificate is for the name `localhost` alone. Some users may connect only with TLS, or only without. */
beforeAll(async () => {
  cluster = await startCluster();
  function certify(name, subject, ...more) {
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-keyout', `${name}.key`];
    const args = ['req', '-x509', ...key, '-out', `${name}.crt`, '-subj', `/CN=${subject}`, ...more];
    execFileSync('openssl', args, { cwd: cluster.data, stdio: 'pipe' });
  }
  const signed = ['-CA', 'ours.crt', '-CAkey', 'ours.key'];
  certify('ours', 'Our authority');
  certify('other', 'Another authority');
  certify('server', 'localhost', ...signed, '-addext', 'subjectAltName=DNS:localhost');
  certify('client', 'certified', ...signed);
  chmodSync(file('server.key'), 0o600);
  const user = owner();
  if (user) chownSync(file('server.key'), user.uid, user.gid);

  await ask(cluster.url, 'create user encrypted; create user plain; create user certified');
  const rules = ['host all postgres', 'hostssl all encrypted', 'hostnossl all plain'].map(
    (rule) => `${rule} all trust`,
  );
  writeFileSync(file('pg_hba.conf'), [...rules, 'hostssl all certified all cert', ''].join('\n'));
  appendFileSync(file('postgresql.conf'), "ssl = on\nssl_ca_file = 'ours.crt'\n");
  await cluster.stop('fast');
  await cluster.start();
});
afterAll(() => cluster?.remove());
beforeEach(() => void vi.stubEnv('HOME', scratchFolder()));
afterEach(() => void vi.unstubAllEnvs());

async function outcomeOf(url) {
  try {
    const driver = await driverOn(url);
    const { rows } = await driver.read(statement('select ssl from pg_stat_ssl where pid = pg_backend_pid()'));
    return rows[0].ssl ? 'encrypted' : 'plain';
  } catch (error) {
    return error.message;
  }
}

const urlOf = (login, query) =>
  `postgres://${login}:${new URL(cluster.url).port}/postgres?${query.replace(/\w+\.(crt|key)/g, file)}`;

test.for([
  ['postgres@127.0.0.1', '', /^encrypted$/],
  ['postgres@127.0.0.1', 'sslmode=disable', /^plain$/],
  ['encrypted@127.0.0.1', 'sslmode=disable', /pg_hba/],
  ['postgres@127.0.0.1', 'sslmode=allow', /^plain$/],
  ['encrypted@127.0.0.1', 'sslmode=allow', /^encrypted$/],
  ['postgres@127.0.0.1', 'sslmode=prefer', /^encrypted$/],
  ['plain@127.0.0.1', 'sslmode=prefer', /^plain$/],
  ['postgres@127.0.0.1', 'sslmode=prefer&sslrootcert=other.crt', /^plain$/],
  ['postgres@127.0.0.1', 'sslmode=require', /^encrypted$/],
  ['postgres@127.0.0.1', 'sslmode=require&channel_binding=require&uselibpqcompat=true', /^encrypted$/],
  ['plain@127.0.0.1', 'sslmode=require', /pg_hba/],
  ['postgres@127.0.0.1', 'sslmode=require&sslrootcert=ours.crt', /^encrypted$/],
  ['postgres@127.0.0.1', 'sslmode=require&sslrootcert=other.crt', /certificate/],
  ['postgres@127.0.0.1', 'sslmode=require&sslrootcert=absent.crt', /Cannot read the database's sslrootcert/],
  ['postgres@127.0.0.1', 'sslrootcert=other.crt', /certificate/],
  ['postgres@127.0.0.1', 'sslmode=verify-ca&sslrootcert=ours.crt', /^encrypted$/],
  ['postgres@127.0.0.1', 'sslmode=verify-ca&sslrootcert=other.crt', /certificate/],
  ['postgres@127.0.0.1', 'sslmode=verify-ca', /needs sslrootcert/],
  ['postgres@localhost', 'sslmode=verify-full&sslrootcert=ours.crt', /^encrypted$/],
  ['postgres@127.0.0.1', 'sslmode=verify-full&sslrootcert=ours.crt', /does not match/],
  ['postgres@localhost', 'sslmode=verify-full', /certificate/],
  ['postgres@localhost', 'sslrootcert=system', /certificate/],
  ['postgres@localhost', 'sslrootcert=system&sslmode=require', /needs sslmode=verify-full/],
  ['certified@127.0.0.1', 'sslmode=require&sslcert=client.crt&sslkey=client.key', /^encrypted$/],
  ['certified@127.0.0.1', 'sslmode=require', /client certificate/],
  ['postgres@localhost', 'ssl=true', /certificate/],
  ['postgres@localhost', 'sslmode=no-verify', /^encrypted$/],
  ['postgres@localhost', 'sslmode=required', /must be one of disable, allow/],
])('%s with "%s" gives %s', async ([login, query, outcome]) => {
  expect(await outcomeOf(urlOf(login, query))).toMatch(outcome);
});

test("libpq's variables and its root.crt apply, and the URL wins", async () => {
  vi.stubEnv('PGSSLMODE', 'disable');
  expect(await outcomeOf(urlOf('postgres@127.0.0.1', ''))).toBe('plain');

  mkdirSync(join(process.env.HOME, '.postgresql'));
  symlinkSync(file('other.crt'), join(process.env.HOME, '.postgresql/root.crt'));
  const required = urlOf('postgres@127.0.0.1', 'sslmode=require');
  expect(await outcomeOf(required)).toMatch(/certificate/);
  vi.stubEnv('PGSSLROOTCERT', file('ours.crt'));
  expect(await outcomeOf(required)).toBe('encrypted');
});

test('a server without TLS is used by default, and refused when TLS is required', async () => {
  const server = process.env.SHELFLINE_TEST_POSTGRES;
  expect(await outcomeOf(server)).toBe('plain');
  expect(await outcomeOf(`${server}?sslmode=require`)).toMatch(/does not support SSL/);
});
