import { type AnyRecord, valueOfField } from 'shelfline';
import type { TextToTranslate } from 'shelfline/contracts';
import { type Field, fingerprintOf, type TranslatableFields } from '../fields.ts';
import type { Languages } from '../languages.ts';
import { phrasesIn } from '../phrases/in-records.ts';
import type { Source } from '../phrases/phrase.ts';
import type { PhraseRepository } from '../phrases/repository.ts';
import type { TextRepository } from '../repository.ts';

/** The type under which phrases are listed beside records. */
export const phraseType = 'phrases';

type Shown = Omit<TextToTranslate, 'id'>;
export type RecordEntry = Shown & { readonly recordId: string; readonly source?: undefined };
export type PhraseEntry = Shown & { readonly source: Source };

/** One text in one locale, with how far its translation is. */
export type Entry = RecordEntry | PhraseEntry;

export interface Stores {
  readonly fields: TranslatableFields;
  readonly languages: Languages;
  readonly texts: TextRepository;
  readonly phrases: PhraseRepository;
}

interface Found {
  readonly locale: string;
  readonly text: string;
  readonly isOutdated?: boolean;
}

function progressOf(locale: string, original: string, found: Found | undefined, languages: Languages) {
  const own = languages.inheritsOriginal(locale) ? { locale: languages.own, text: original } : undefined;
  const shown: Found | undefined = found ?? own;
  return {
    locale,
    original,
    state: shown ? (shown.isOutdated ? 'outdated' : 'translated') : 'missing',
    translation: shown?.text ?? null,
    inheritedFrom: shown && shown.locale !== locale ? shown.locale : null,
  } as const;
}

/** The texts of some records, by record, then field, then locale. */
export async function recordEntries(
  type: string,
  records: readonly AnyRecord[],
  locales: readonly string[],
  { fields, languages, texts }: Stores,
): Promise<RecordEntry[]> {
  const all: readonly Field[] = records.length > 0 ? await fields.all(type) : [];
  if (all.length === 0) return [];
  const readers = locales.map((locale) => ({ locale, fallbacks: languages.fallbacksOf(locale) }));
  const stored = await texts.wholeOfRecords(
    records.map(({ id }) => id),
    [...new Set(readers.flatMap(({ fallbacks }) => fallbacks))],
  );
  const byRecord = Map.groupBy(stored, ({ recordId }) => recordId);

  return (await fields.withAttached(type, records, all)).flatMap((record) => {
    const name = [record.name, record.title, record.sku].find((text) => typeof text === 'string');
    const updatedAt = typeof record.updatedAt === 'string' ? record.updatedAt : undefined;
    return all.flatMap((field) => {
      const original = valueOfField(record, field);
      if (typeof original !== 'string' || !original.trim()) return [];
      const rows = byRecord.get(record.id)?.filter((row) => row.field === field.name) ?? [];
      if (field.madeIf && record[field.madeIf] && rows.length === 0) return [];
      return readers.map(({ locale, fallbacks }) => {
        const [row] = fallbacks.flatMap((from) => rows.filter((one) => one.locale === from));
        const found = row && { ...row, isOutdated: row.original !== fingerprintOf(original) };
        return {
          recordType: type,
          recordId: record.id,
          recordName: name ?? null,
          field: field.name,
          updatedAt,
          ...progressOf(locale, original, found, languages),
        };
      });
    });
  });
}

/** The phrases that some records use. One may come in several spellings. */
export const sourcesIn = (type: string, records: readonly AnyRecord[], { fields }: Stores): Source[] =>
  [...phrasesIn(records, fields.withPhrases(type)).values()].filter(({ original }) => original.trim());

/** By phrase, then locale. A phrase is never outdated: a changed original is another phrase. */
export async function phraseEntries(
  sources: readonly Source[],
  locales: readonly string[],
  { languages, phrases }: Stores,
): Promise<PhraseEntry[]> {
  const found = new Map<string, Awaited<ReturnType<PhraseRepository['nearest']>>>();
  for (const locale of locales) found.set(locale, await phrases.nearest(sources, languages.fallbacksOf(locale)));
  return sources.flatMap((source, at) =>
    locales.map((locale) => {
      const phrase = found.get(locale)?.[at];
      return {
        source,
        recordType: phraseType,
        recordId: null,
        recordName: source.option,
        field: source.kind,
        updatedAt: phrase?.updatedAt,
        ...progressOf(locale, source.original, phrase, languages),
      };
    }),
  );
}
