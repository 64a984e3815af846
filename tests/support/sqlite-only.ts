/**
 * The tests that `npm run test:postgres` leaves out, as paths under `tests/`. Each opens no database, or opens SQLite
 * whatever the run's database is, so a second run would only repeat the first.
 */
export const sqliteOnly = [
  'architecture',
  'attachments/guide.test.ts',
  'attachments/perspectives-guide.test.ts',
  'cli/backup.test.ts',
  'cli/dependencies.test.ts',
  'cli/dev.test.ts',
  'cli/launcher.test.ts',
  'cli/process.test.ts',
  'cli/registry.test.ts',
  'client/bundle.test.ts',
  'client/types.test.ts',
  'crash/full-disk.test.ts',
  'docs/manual.test.ts',
  'docs/messages.test.ts',
  'generator',
  'html/sanitizer.test.ts',
  'kernel/query-plans.test.ts',
  'transfer/reading.test.ts',
  'translations/complete.test.ts',
  'types',
];
