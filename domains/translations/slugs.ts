import type { AnyRecord } from 'shelfline';
import { conflict } from 'shelfline/contracts';
import type { Text } from './repository.ts';
import type { ReadContext, WriteContext } from './scope.ts';

/** The nearest of a record's translated slugs. */
export const nearest = (id: string, slugs: readonly Text[], fallbacks: readonly string[]): Text | undefined =>
  fallbacks.flatMap((locale) => slugs.filter((slug) => slug.recordId === id && slug.locale === locale))[0];

/** For each record, the slug that a reader sees in each locale. */
export async function localSlugs(records: readonly AnyRecord[], { texts, languages }: ReadContext) {
  const ids = records.map(({ id }) => id);
  const byRecord = Map.groupBy(await texts.ofRecords(ids, languages.others, ['slug']), ({ recordId }) => recordId);
  const slugIn = (locale: string, { id, slug }: AnyRecord) =>
    nearest(id, byRecord.get(id) ?? [], languages.fallbacksOf(locale))?.text ?? String(slug);
  return Object.fromEntries(
    records.map((record) => [
      record.id,
      Object.fromEntries(languages.all.map((locale) => [locale, slugIn(locale, record)])),
    ]),
  );
}

/** Checks a record's slug in a locale, and in those that fall back on it: the stored one, or one that is proposed. */
export async function checkSlugs(
  type: string,
  record: AnyRecord,
  changed: string,
  context: WriteContext,
  proposed?: string | null,
): Promise<void> {
  const { texts, records, languages } = context;
  const stored = await texts.ofRecords([record.id], languages.others, ['slug']);
  const mine = stored.filter(({ locale }) => proposed === undefined || locale !== changed);
  if (proposed) mine.push({ recordId: record.id, locale: changed, field: 'slug', text: proposed });
  for (const locale of languages.others.filter((other) => languages.fallbacksOf(other).includes(changed))) {
    const slug = nearest(record.id, mine, languages.fallbacksOf(locale))?.text ?? String(record.slug);
    const translated = (await texts.withSlugs(type, [slug])).filter(({ recordId }) => recordId !== record.id);
    const live = await records.byIds(
      type,
      translated.map(({ recordId }) => recordId),
    );
    // A deleted record gives its slug up, as it does its own.
    for (const text of translated) if (!live.some(({ id }) => id === text.recordId)) await texts.remove(text);

    const owner = await records.bySlug(type, slug);
    const rivals = await localSlugs(owner && owner.id !== record.id ? [...live, owner] : live, context);
    if (Object.values(rivals).some((slugs) => slugs[locale] === slug))
      throw conflict(`Another record has the slug "${slug}" in ${locale}`, 'value', changed, 'slug');
  }
}
