import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { shelfline } from '../support/processes.ts';
import { runSql, scratchFolder, scratchSchema, scratchSqlite } from '../support/scratch.ts';
import { checkEveryRecord, writeEveryRecord } from './every-record.ts';

const onPostgres = test.runIf(process.env.SHELFLINE_TEST_POSTGRES);
const copy = (from, to, env = {}) =>
  shelfline(['copy', '--to', to], { cwd: scratchFolder(), env: { SHELFLINE_DATABASE: from, ...env } });

onPostgres(
  'copy moves a whole store, the data of disabled domains too, and only into an empty database',
  async ({ start }) => {
    const [from, to] = [scratchSqlite(), scratchSchema()];
    const facts = await writeEveryRecord(start, from);

    expect(await copy(from, to, { SHELFLINE_DISABLE: 'blog' })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^posts +3$/m),
    });
    expect(await copy(from, to)).toMatchObject({ status: 1, stderr: expect.stringContaining('not empty') });

    await checkEveryRecord(start, to, facts);
  },
);

onPostgres('a copy that fails leaves the target empty', async ({ start }) => {
  const [from, to] = [scratchSqlite(), scratchSchema()];
  await start({ config: { database: from } });
  await runSql(from, 'create table made_by_hand (id text)');

  expect(await copy(from, to)).toMatchObject({ status: 1, stderr: expect.stringContaining('made_by_hand') });

  expect(await runSql(to, 'select 1 from pg_tables where schemaname = current_schema()')).toEqual([]);
});
