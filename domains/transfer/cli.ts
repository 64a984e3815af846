import { createReadStream } from 'node:fs';
import { access, constants, readFile, stat } from 'node:fs/promises';
import type { Cli } from 'shelfline';
import { type ByteSource, ImportFile, type InputOf } from 'shelfline/contracts';
import { addExport } from './exporting/cli.ts';
import { withProgressBar } from './progress-bar.ts';
import { summaryOf } from './summary.ts';

type Flags = Omit<InputOf<typeof ImportFile>, 'file'> & { readonly json?: boolean };

const causes: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function bytesAt(path: string): Promise<ByteSource> {
  await access(path, constants.R_OK);
  const stats = await stat(path);
  if (stats.isFile()) return { open: () => createReadStream(path), size: stats.size };
  // A pipe can be read only once.
  const bytes = await readFile(path);
  return { open: () => [bytes] };
}

export function cli({ program, withApp }: Cli): void {
  const command = program
    .command('import')
    .description('import a WooCommerce export, a Shopify export, a WordPress export, a plain table or a category list')
    .argument('<file>', 'its format is worked out from its content')
    .option('--dry-run', 'show what would change, and write nothing')
    .option('--skip-invalid', 'import the good products or posts, and still report the rest')
    .option('--keep-newer', "for Shelfline's export: keep what has changed in the store since")
    .option('--round', 'round prices with too many decimals and stock that is not whole, with a warning')
    .option('--source <name>', 'name the shop or blog that the file comes from, so that its IDs match outright')
    .option('--decimal <mark>', 'the decimal mark of its prices: . or ,')
    .option('--encoding <name>', 'its encoding, such as windows-1250, if it is not UTF-8 or UTF-16')
    .option(
      '--map <header=field>',
      'give a column its field; can be repeated',
      (pair: string, earlier: string[] = []) => [...earlier, pair],
    )
    .option('--create-fields', "turn WooCommerce's visible attributes and Shopify's metafields into fields")
    .option('--copy-images', "afterwards, copy the file's outside pictures into the shop")
    .option('--json', 'print the report as JSON');

  command.action(async (path: string, { json, ...options }: Flags) => {
    const file = await bytesAt(path).catch((error: NodeJS.ErrnoException) =>
      command.error(`Cannot read ${path}: ${causes[error.code ?? ''] ?? error.message}`),
    );
    await withApp(async (app) => {
      const report = await withProgressBar(process.stderr, (onProgress) =>
        app.command(ImportFile, { file, onProgress, ...options }),
      );
      process.stdout.write(json ? `${JSON.stringify(report, null, 2)}\n` : summaryOf(report, options));
      if (report.refused) process.exitCode = 1;
    });
  });
  addExport({ program, withApp });
}
