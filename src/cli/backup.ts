import { Option } from 'commander';
import { backUpFiles, backUpWithFiles, restoreFiles } from '../app/backup.ts';
import { backUp } from '../kernel/database/backup.ts';
import { dialectOf } from '../kernel/database/open.ts';
import { removingPartialsOnExit } from '../kernel/partial-files.ts';
import { describeCopied } from '../toolkit/files/copy.ts';
import { type FilesConfig, placeOfFiles } from '../toolkit/files/open.ts';
import type { Toolbox } from './toolbox.ts';

interface Options {
  readonly databaseOnly?: boolean;
  readonly filesOnly?: boolean;
  readonly exclude?: readonly string[];
}

async function runBackup(config: FilesConfig, file: string, { databaseOnly, filesOnly, exclude = [] }: Options) {
  if (filesOnly) {
    const copied = await backUpFiles(config, file, exclude);
    return console.log(`Added to ${file} from ${placeOfFiles(config)}: ${describeCopied(copied)}.`);
  }
  if (dialectOf(config.database) !== 'sqlite')
    throw new Error('This backs up SQLite. For PostgreSQL, use pg_dump, and then --files-only for the files.');
  const report = (size: number) => console.log(`Wrote ${file} (${size.toLocaleString('en')} bytes).`);
  if (databaseOnly) return report(await backUp(config.database, file));
  const { size, folder, copied } = await backUpWithFiles(config, file, exclude);
  report(size);
  if (copied.files > 0) console.log(`Wrote ${folder} (${describeCopied(copied)}).`);
}

export function addBackup({ program, plan: { config } }: Toolbox): void {
  program
    .command('backup <file>')
    .description('write a consistent copy of the SQLite store and its files, even while it is in use')
    .option('--exclude <prefix>', 'leave out the files whose keys start so (repeatable)', (prefix, all?: string[]) => [
      ...(all ?? []),
      prefix,
    ])
    .option('--database-only', 'leave out all files')
    .addOption(
      new Option('--files-only', 'add only the files to a folder of that name; works with PostgreSQL').conflicts(
        'databaseOnly',
      ),
    )
    .action((file: string, options: Options) => removingPartialsOnExit(() => runBackup(config, file, options)));

  program
    .command('restore-files <folder>')
    .description("add the files in a folder, such as a backup's, to the store's folder or bucket")
    .action(async (folder: string) => {
      const copied = await removingPartialsOnExit(() => restoreFiles(config, folder));
      console.log(`Added to ${placeOfFiles(config)}: ${describeCopied(copied)}.`);
    });
}
