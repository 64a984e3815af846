import { type Cli, writeOutput } from 'shelfline';
import { ExportCatalog, type ExportOmission, type InputOf } from 'shelfline/contracts';

type Flags = Pick<InputOf<typeof ExportCatalog>, 'format'> & { readonly output?: string; readonly filter?: string[] };

const lineOf = ({ message, count, examples }: ExportOmission) =>
  `  ${message}: ${examples.join(', ')}${count > examples.length ? ` and ${count - examples.length} more` : ''}\n`;

const flags = new Set(['inStock', 'onSale', 'hasImage', 'scheduled', 'deleted']);

/** Reads pairs such as `brand=Acme`, `option.Size=M` and `custom.width.min=5` as the input of the products' list. */
function filterOf(pairs: readonly string[]): Record<string, unknown> {
  const values = new Map<string, string[]>();
  for (const pair of pairs) {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw new Error(`A filter is written as name=value, not "${pair}"`);
    values.set(name, [...(values.get(name) ?? []), value]);
  }

  const filter = new Map<string, unknown>();
  const groups = { option: new Map<string, unknown>(), attached: new Map<string, unknown>() };
  for (const [name, texts] of values) {
    const value = texts.length > 1 ? texts : texts[0];
    const [, field, end] = /^(.+\..+)\.(min|max)$/.exec(name) ?? [];
    if (name.startsWith('option.')) groups.option.set(name.slice('option.'.length), value);
    else if (field && end) groups.attached.set(field, { ...Object(groups.attached.get(field)), [end]: value });
    else if (name.includes('.')) groups.attached.set(name, value);
    else if (name === 'id') filter.set(name, texts.join().split(','));
    else filter.set(name, flags.has(name) && (value === 'true' || value === 'false') ? value === 'true' : value);
  }
  for (const [name, group] of Object.entries(groups)) if (group.size > 0) filter.set(name, Object.fromEntries(group));
  return Object.fromEntries(filter);
}

export function addExport({ program, withApp }: Cli): void {
  program
    .command('export')
    .description('export products and categories as CSV or as a workbook')
    .option('--format <format>', 'shelfline, which loses nothing, xlsx, which is the same as a workbook, or shopify')
    .option(
      '--filter <name=value>',
      "only the products that match a filter of the products' list; can be repeated",
      (pair: string, earlier: string[] = []) => [...earlier, pair],
    )
    .option('--output <file>', 'write to this file, and not to standard output')
    .action(({ output, filter = [], format = /\.xlsx$/i.test(output ?? '') ? 'xlsx' : 'shelfline' }: Flags) =>
      withApp(async (app) => {
        const { bytes, omissions } = await app.query(ExportCatalog, { format, filter: filterOf(filter) });
        if (!(await writeOutput(output, bytes))) return;
        const lines = omissions().map(lineOf);
        if (lines.length > 0) process.stderr.write(`What this format cannot hold:\n${lines.join('')}`);
      }),
    );
}
