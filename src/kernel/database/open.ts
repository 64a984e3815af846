import type { Driver } from './driver.ts';
import type { Dialect } from './sql.ts';
import { SqliteDriver } from './sqlite.ts';

export const dialectOf = (database: string): Dialect => (/^postgres(ql)?:\/\//.test(database) ? 'postgres' : 'sqlite');

export async function openDriver(database: string, lockTimeoutMs: number): Promise<Driver> {
  if (dialectOf(database) === 'postgres') {
    const { PostgresDriver } = await import('./postgres/driver.ts');
    return new PostgresDriver(database, lockTimeoutMs);
  }
  // Taken for a path, a mistyped URL would become a new, empty store with the password in its name.
  if (/^[\w+.-]{2,}:\/\//.test(database)) throw new Error('The database must be a file path or a postgres:// URL');
  try {
    return new SqliteDriver(database, lockTimeoutMs);
  } catch (cause) {
    throw new Error(`Cannot open the store at ${database}: ${cause instanceof Error ? cause.message : cause}`, {
      cause,
    });
  }
}
