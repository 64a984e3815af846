import { type Cli, writeOutput } from 'shelfline';
import { ExportTranslations, type InputOf } from 'shelfline/contracts';

type Flags = InputOf<typeof ExportTranslations> & { readonly output?: string };

const list = (text: string) => text.split(',');

export function cli({ program, withApp }: Cli): void {
  program
    .command('translations')
    .description('write a spreadsheet for a translator, which "shelfline import" takes back')
    .argument('[locale]', 'the language to translate into; without it, all of them')
    .option('--state <states>', 'only texts in these states, such as missing,outdated', list)
    .option('--type <types>', 'only texts of these types, such as products,phrases', list)
    .option('--field <fields>', 'only these fields, such as name,seo.title', list)
    .option('--output <file>', 'write to this file, and not to standard output')
    .action((locale: string | undefined, { output, ...filters }: Flags) =>
      withApp(async (app) => {
        const { text } = await app.query(ExportTranslations, { ...filters, locale });
        await writeOutput(output, text);
      }),
    );
}
