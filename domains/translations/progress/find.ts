import { PhraseKind } from 'shelfline/contracts';
import type { ReadContext } from '../scope.ts';
import { type Entry, phraseEntries, recordEntries } from './entries.ts';
import { masked, toText } from './ids.ts';
import { listableTypes } from './selection.ts';

/** The entries with these ids, in their order. An id does not say its field and locale, so each is tried. */
export async function entriesByIds(ids: readonly string[], context: ReadContext): Promise<Entry[]> {
  const { fields, languages, records, states } = context;
  const types = listableTypes(context);
  const found = new Map<string, Entry>();
  const candidates = (names: readonly string[]) =>
    ids
      .filter((id) => !found.has(id))
      .flatMap((id) => names.flatMap((name) => languages.others.map((locale) => masked(id, name, locale))));
  function keep(entries: readonly Entry[]): void {
    for (const entry of entries) found.set(toText(entry).id, entry);
  }

  for (const type of types) {
    const owners = await records.byIds(type, candidates((await fields.all(type)).map(({ name }) => name)));
    keep(await recordEntries(type, owners, languages.others, context));
  }
  const rest = candidates(PhraseKind.values);
  if (rest.length > 0) {
    const index = await states.current();
    const sources = rest.flatMap((id) => index.source(id, types) ?? []);
    keep(await phraseEntries(sources, languages.others, context));
  }
  return ids.flatMap((id) => found.get(id) ?? []);
}
