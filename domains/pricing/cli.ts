import { type Cli, tableOf } from 'shelfline';
import { Failure, FillPrices, type InputOf } from 'shelfline/contracts';

type Options = Omit<InputOf<typeof FillPrices>, 'to'>;

/** A problem is told under the name that the user typed. */
function inOptionTerms(error: unknown): never {
  if (!(error instanceof Failure) || error.kind !== 'invalid') throw error;
  const nameOf = (field: unknown) => (field === 'to' ? 'currency' : `--${field}`);
  throw new Error(
    error.problems.map(({ message, path }) => (path?.length ? `${nameOf(path[0])}: ${message}` : message)).join('\n'),
  );
}

export function cli({ program, withApp }: Cli): void {
  program
    .command('prices')
    .description('work on the prices in further currencies')
    .command('fill')
    .description('give variants prices in a currency, converted from another')
    .argument('<currency>', 'the currency to fill, one of SHELFLINE_CURRENCIES')
    .requiredOption('--rate <rate>', 'what one unit of the other currency is worth in this one')
    .option('--from <currency>', "the currency to convert (default: the store's own)")
    .option('--step <amount>', 'round to a multiple of this, such as 0.05 or 10')
    .option('--ending <amount>', 'round to a price that ends in this, such as .99')
    .option('--round <direction>', 'nearest or up (default: nearest)')
    .option('--overwrite', 'replace the prices that are set already')
    .option('--dry-run', 'show what would change, and change nothing')
    .action((to: string, options: Options) =>
      withApp(async (app) => {
        const report = await app.command(FillPrices, { ...options, to }).catch(inOptionTerms);
        const { dryRun, added, replaced, kept, withoutSource, sample } = report;
        const rows = sample.map((row) => ({
          product: row.product,
          sku: row.sku,
          source: row.source,
          price: change(row.oldPrice, row.newPrice),
          compareAt: change(row.oldCompareAtPrice, row.newCompareAtPrice),
          sale: change(row.oldSalePrice, row.newSalePrice),
        }));
        const counts = `Added: ${added}, replaced: ${replaced}, kept: ${kept}, with no price to convert: ${withoutSource}`;
        const lines = [rows.length > 0 && tableOf(rows), counts, dryRun && 'This was a dry run. Nothing was written.'];
        process.stdout.write(`${lines.filter(Boolean).join('\n')}\n`);
      }),
    );
}

const change = (from: string | null, to: string | null) => (from === to ? to : `${from ?? '-'} -> ${to ?? '-'}`);
