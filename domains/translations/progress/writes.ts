import { setField } from 'shelfline';
import { Failure, SetPhrases } from 'shelfline/contracts';
import { fingerprintOf } from '../fields.ts';
import type { WriteContext } from '../scope.ts';
import type { Entry, RecordEntry } from './entries.ts';

export interface Edit<E extends Entry = Entry> {
  readonly entry: E;
  readonly text: string | null;
}

/** Writes translations as a change of their records or phrases, with one revision for each record. */
export async function saveEdits(edits: readonly Edit[], context: WriteContext): Promise<void> {
  const { attachments, command } = context;
  const phrases = [];
  for (const { entry, text } of edits) {
    const { source, locale } = entry;
    if (!source) continue;
    // A value is written for its own option, but the translation to remove may be the one for all options.
    const [shown = source] = text === null ? await context.phrases.nearest([source], [locale]) : [];
    phrases.push({ ...source, option: shown.option, locale, text });
  }
  if (phrases.length > 0) await command(SetPhrases, { phrases });

  for (const [type, some] of Map.groupBy(edits, ({ entry }) => entry.recordType)) {
    const values = new Map<string, Record<string, unknown>>();
    for (const { entry, text } of some) {
      if (entry.source) continue;
      const attributes = values.get(entry.recordId) ?? {};
      setField(attributes, { name: `translations.${entry.locale}.${entry.field}` }, text);
      values.set(entry.recordId, attributes);
    }
    if (values.size > 0) await attachments.write(type, values);
  }
}

/** An inherited translation is confirmed in the locale that it comes from. */
export const confirm = (entry: RecordEntry, { texts }: WriteContext): Promise<void> =>
  texts.setOriginal(
    entry.recordType,
    { ...entry, locale: entry.inheritedFrom ?? entry.locale },
    fingerprintOf(entry.original),
  );

/** The same failure, about another field of the input. */
export function failureAt(error: unknown, ...path: (string | number)[]): unknown {
  if (!(error instanceof Failure) || !['invalid', 'conflict'].includes(error.kind)) return error;
  return new Failure(
    error.kind,
    error.problems.map(({ message }) => ({ message, path })),
  );
}
