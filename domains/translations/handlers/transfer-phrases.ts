import { Failure, ListPhrases, maxPageSize, SetPhrases, type TableRow, TransferTables } from 'shelfline/contracts';
import { checkPhrase } from '../phrases/writes.ts';
import { contribute } from '../scope.ts';

const needed = ['locale', 'kind', 'original', 'text'];

export const transferPhrases = contribute(TransferTables, (_input, context, writer) => {
  function read({ cells: { locale, kind, option, original, text } }: TableRow) {
    const given = { locale, kind, original, option: option || null, text: text === '' ? null : text };
    const { data, error } = SetPhrases.input.shape.phrases.element.safeParse(given);
    if (!data)
      throw new Failure(
        'invalid',
        error.issues.map(({ message, path }) => ({ message, path: path.map(String) })),
      );
    checkPhrase(data);
    return { ...data, locale: context.languages.target(data.locale, 'locale') };
  }

  return {
    name: 'phrase',
    columns: ['locale', 'kind', 'option', 'original', 'text'],
    key: ['locale', 'kind', 'option', 'original'],
    claims: (columns) => needed.every((column) => columns.includes(column)),

    async save(rows, report) {
      const phrases = rows.flatMap((row) => {
        try {
          return [read(row)];
        } catch (error) {
          if (!(error instanceof Failure)) throw error;
          for (const { message, path } of error.problems) report.error(row.number, String(path?.[0]), message);
          return [];
        }
      });
      for (const outcome of await writer().command(SetPhrases, { phrases }))
        report.count(outcome === 'deleted' ? 'updated' : outcome);
    },

    async exportRows(after = '') {
      const { items, next } = await context.query(ListPhrases, { page: { after, size: maxPageSize } });
      return { rows: items, next: next ?? null };
    },
  };
});
