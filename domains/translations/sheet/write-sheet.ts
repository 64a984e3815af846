import { AsyncResource } from 'node:async_hooks';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { stringify } from 'csv-stringify/sync';
import { cellsToQuote, guardCell } from 'shelfline';
import { keyOf, type Source } from '../phrases/phrase.ts';
import { type Entry, phraseEntries, phraseType, recordEntries, sourcesIn } from '../progress/entries.ts';
import { type Filters, listableTypes, selectionOf } from '../progress/selection.ts';
import type { ReadContext } from '../scope.ts';
import { columns, rowKeyOf } from './keys.ts';

const phrasesPerPiece = 500;

function csvOf(entries: readonly Entry[]): string {
  const rows = entries.map((entry) => {
    const { locale, recordType, recordName, field, state, original, translation } = entry;
    const record = recordName === null ? recordType : `${recordType}: ${recordName}`;
    return [locale, record, field, state, original, translation, rowKeyOf(entry)].map(
      (cell) => cell && guardCell(cell),
    );
  });
  return stringify(rows, { quoted_match: cellsToQuote, record_delimiter: 'windows' });
}

/** Holds one page of records at a time, and the phrases that it has met. */
export function startSheet(filters: Filters, context: ReadContext): AsyncIterable<string> {
  const { types, locales, matches } = selectionOf(filters, context);
  const hasPhrases = types.includes(phraseType);
  const scanned = listableTypes(context).filter((type) => hasPhrases || types.includes(type));
  const sources = new Map<string, Source>();

  // The file is read after the handler has returned, and must still be read as its caller.
  const pageOf = AsyncResource.bind(async (type: string, after: string) => {
    const { items, next } = await context.records.scan(type, { after });
    for (const source of hasPhrases ? sourcesIn(type, items, context) : []) {
      const key = keyOf(source);
      if (!sources.has(key)) sources.set(key, source);
    }
    return { next, entries: types.includes(type) ? await recordEntries(type, items, locales, context) : [] };
  });
  const phrasesOf = AsyncResource.bind((some: readonly Source[]) => phraseEntries(some, locales, context));

  async function* pieces(): AsyncGenerator<string> {
    yield `\uFEFF${columns.join()}\r\n`;
    for (const type of scanned) {
      // SQLite answers at once, so without a pause a fast reader would keep other requests waiting.
      for (let after: string | null = ''; after !== null; await yieldToEventLoop()) {
        const { entries, next } = await pageOf(type, after);
        yield csvOf(entries.filter(matches));
        after = next;
      }
    }
    const waiting = [...sources].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, source]) => source);
    for (; waiting.length > 0; await yieldToEventLoop())
      yield csvOf((await phrasesOf(waiting.splice(0, phrasesPerPiece))).filter(matches));
  }
  return pieces();
}
