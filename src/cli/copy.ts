import { copyToPostgres } from '../app/copy.ts';
import { removingPartialsOnExit } from '../kernel/partial-files.ts';
import { describeCopied } from '../toolkit/files/copy.ts';
import { tableOf } from '../toolkit/table.ts';
import type { Toolbox } from './toolbox.ts';

export function addCopy({ program, plan }: Toolbox): void {
  program
    .command('copy')
    .description('copy the whole SQLite store into an empty PostgreSQL database, and its files to the folder or bucket')
    .requiredOption('--to <url>', 'a postgres:// URL')
    .action(async ({ to }: { to: string }) => {
      const { counts, copied, place } = await removingPartialsOnExit(() => copyToPostgres(plan, to));
      console.log(tableOf([...counts].map(([table, rows]) => ({ table, rows }))));
      if (copied.files > 0) console.log(`Added to ${place}: ${describeCopied(copied)}.`);
      console.log('Copied. Set SHELFLINE_DATABASE to that URL. Later writes to the SQLite store will not reach it.');
    });
}
