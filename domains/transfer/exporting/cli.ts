import { type Cli, writeOutput } from 'shelfline';
import { ExportCatalog, type ExportOmission, type InputOf } from 'shelfline/contracts';

type Flags = InputOf<typeof ExportCatalog> & { readonly output?: string };

const lineOf = ({ message, count, examples }: ExportOmission) =>
  `  ${message}: ${examples.join(', ')}${count > examples.length ? ` and ${count - examples.length} more` : ''}\n`;

export function addExport({ program, withApp }: Cli): void {
  program
    .command('export')
    .description('export all products and categories as CSV')
    .option('--format <format>', 'shelfline, which loses nothing, or shopify', 'shelfline')
    .option('--output <file>', 'write to this file, and not to standard output')
    .action(({ output, ...input }: Flags) =>
      withApp(async (app) => {
        const { text, omissions } = await app.query(ExportCatalog, input);
        if (!(await writeOutput(output, text))) return;
        const lines = omissions().map(lineOf);
        if (lines.length > 0) process.stderr.write(`What this format cannot hold:\n${lines.join('')}`);
      }),
    );
}
