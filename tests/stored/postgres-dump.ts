import { execFileSync } from 'node:child_process';
import { postgresProgram } from '../../scripts/postgres-cluster.ts';
import { scratchSchema } from '../support/scratch.ts';

/** What a dump calls its schema. */
const placeholder = 'kept_store';

const schemaOf = (database) => /test_[0-9a-f]{32}/.exec(database)[0];
const run = (program, args, input = undefined) =>
  execFileSync(postgresProgram(program), [...args, process.env.SHELFLINE_TEST_POSTGRES], { input, encoding: 'utf8' });

/** A scratch schema as SQL, without the lines that tie it to one release of PostgreSQL. */
export const dumpOf = (database) =>
  run('pg_dump', ['--no-owner', '--no-privileges', '--schema', schemaOf(database)])
    .replaceAll(schemaOf(database), placeholder)
    .replace(/^(\\(un)?restrict .*|CREATE SCHEMA .*|-- Dumped .*)\n/gm, '');

/** The URL of a scratch schema that holds the dump. */
export function restored(dump) {
  const database = scratchSchema();
  run('psql', ['-Xq', '--set=ON_ERROR_STOP=1'], String(dump).replaceAll(placeholder, schemaOf(database)));
  return database;
}
