import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type ConnectionOptions, getCACertificates } from 'node:tls';
import { UnfitDatabase } from './errors.ts';

export type Tls = ConnectionOptions | false;

export const tlsParameters = ['ssl', 'sslmode', 'sslrootcert', 'sslcrl', 'sslcert', 'sslkey', 'sslpassword'];

const modes = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
/** node-postgres's own spellings, as `ssl=…` or `sslmode=…`. */
const aliases = new Map([
  ['true', 'verify-full'],
  ['1', 'verify-full'],
  ['no-verify', 'require'],
  ['false', 'disable'],
  ['0', 'disable'],
]);

/** The ways to connect, in the order in which libpq tries them. The URL wins over libpq's environment variables. */
export function tlsAttempts(url: URLSearchParams, environment: NodeJS.ProcessEnv): Tls[] {
  const setting = (name: string) => url.get(name) || environment[`PG${name.toUpperCase()}`];

  function read(name: string, defaultFile: string): Buffer | undefined {
    const given = setting(name);
    const file = given || join(environment.HOME ?? homedir(), '.postgresql', defaultFile);
    try {
      return given || existsSync(file) ? readFileSync(file) : undefined;
    } catch (cause) {
      throw new UnfitDatabase(`Cannot read the database's ${name}: ${(cause as Error).message}`, { cause });
    }
  }

  const trustsSystem = setting('sslrootcert') === 'system';
  const namesFiles = url.has('sslrootcert') || url.has('sslcert');
  const given = url.get('sslmode') || url.get('ssl') || environment.PGSSLMODE;
  const mode = given ? (aliases.get(given) ?? given) : trustsSystem ? 'verify-full' : namesFiles ? 'require' : 'prefer';
  if (!modes.includes(mode)) throw new UnfitDatabase(`The database's sslmode must be one of ${modes.join(', ')}`);
  // Anyone can get a certificate from a public authority, so only the name in it proves anything.
  if (trustsSystem && mode !== 'verify-full') throw new UnfitDatabase('sslrootcert=system needs sslmode=verify-full');
  if (mode === 'disable') return [false];

  const ca = trustsSystem
    ? [...getCACertificates('system'), ...getCACertificates('default')]
    : given === 'no-verify'
      ? undefined
      : read('sslrootcert', 'root.crt');
  if (!ca && mode === 'verify-ca') {
    throw new UnfitDatabase("sslmode=verify-ca needs sslrootcert, the file of the authority's certificate");
  }
  const cert = read('sslcert', 'postgresql.crt');
  const tls: ConnectionOptions = {
    ca,
    crl: ca && read('sslcrl', 'root.crl'),
    cert,
    key: cert && read('sslkey', 'postgresql.key'),
    passphrase: url.get('sslpassword') ?? undefined,
    rejectUnauthorized: ca !== undefined || mode === 'verify-full',
    ...(mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
  };
  if (mode === 'allow') return [false, tls];
  return mode === 'prefer' ? [tls, false] : [tls];
}
