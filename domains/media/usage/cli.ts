import type { Cli } from 'shelfline';
import { prune } from './prune.ts';

export function addPrune(media: Cli['program'], withApp: Cli['withApp']): void {
  media
    .command('prune')
    .description('remove the pictures that nothing uses, and files that belong to no picture')
    .option('--grace-days <days>', 'keep what was uploaded, changed or used within so many days (default: 7)', Number)
    .option('--dry-run', 'list what would be removed, and remove nothing')
    .action((options: Parameters<typeof prune>[1]) =>
      withApp(async (app) => {
        const { pictures, strays } = await prune(app, options);
        const megabytes = [...pictures, ...strays].reduce((sum, { size }) => sum + size, 0) / 1e6;
        const counts = `unused pictures: ${pictures.length}, stray files: ${strays.length}, ${megabytes.toFixed(1)} MB`;
        const lines = [
          ...pictures.map(({ id, fileName }) => `  ${id}  ${fileName}`),
          ...strays.map(({ hash }) => `  ${hash}  (no picture)`),
          `${options.dryRun ? 'Would remove' : 'Removed'} ${counts}`,
        ];
        process.stdout.write(`${lines.join('\n')}\n`);
      }),
    );
}
