import { problemWith } from 'shelfline';
import { invalid, type TableRow, TranslationState } from 'shelfline/contracts';
import type { Languages } from '../languages.ts';
import { type Entry, phraseEntries, phraseType, recordEntries } from '../progress/entries.ts';
import { listableTypes } from '../progress/selection.ts';
import type { ReadContext } from '../scope.ts';
import { type RowKey, readRowKey } from './keys.ts';

export interface Row {
  readonly number: number;
  readonly locale: string;
  readonly key: RowKey;
  readonly state: string;
  /** Undefined if the column was deleted. */
  readonly original: string | undefined;
  readonly translation: string;
}

/** A failure's path is the column at fault. */
export function readRow({ number, cells }: TableRow, languages: Languages): Row {
  const key = readRowKey(cells.key ?? '');
  if (!key) throw invalid('Is not a key that a sheet was made with. Leave this column as it is', 'key');
  const state = cells.state?.toLowerCase() ?? '';
  const problem = state && problemWith(state, TranslationState.schema);
  if (problem) throw invalid(problem, 'state');
  const locale = languages.target(cells.locale ?? '', 'locale');
  return { number, locale, key, state, original: cells.original, translation: cells.translation ?? '' };
}

const addressOf = (recordId: string, field: string, locale: string) => `${recordId} ${field} ${locale}`;

/** What each row is about, as it is stored. A row whose record, field or original is gone has none. */
export async function entriesOf(rows: readonly Row[], context: ReadContext): Promise<Map<Row, Entry | undefined>> {
  const found = new Map<Row, Entry | undefined>();
  for (const [type, ofType] of Map.groupBy(rows, ({ key }) => key.type)) {
    if (type === phraseType) {
      for (const [locale, some] of Map.groupBy(ofType, (row) => row.locale)) {
        const sources = some.flatMap(({ key }) => key.source ?? []);
        const entries = await phraseEntries(sources, [locale], context);
        for (const [at, row] of some.entries()) found.set(row, entries[at]);
      }
    } else if (listableTypes(context).includes(type)) {
      const ids = new Set(ofType.flatMap(({ key }) => (key.source ? [] : key.recordId)));
      const locales = new Set(ofType.map(({ locale }) => locale));
      const entries = await recordEntries(type, await context.records.byIds(type, [...ids]), [...locales], context);
      const byAddress = new Map(entries.map((entry) => [addressOf(entry.recordId, entry.field, entry.locale), entry]));
      for (const row of ofType)
        if (!row.key.source) found.set(row, byAddress.get(addressOf(row.key.recordId, row.key.field, row.locale)));
    }
  }
  return found;
}
