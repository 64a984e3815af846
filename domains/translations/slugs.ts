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

/** Call it once a record's slug in a locale is written or removed. That also changes the locales that fall back on it. */
export async function checkSlugs(
  type: string,
  record: AnyRecord,
  changed: string,
  context: WriteContext,
): Promise<void> {
  const { texts, records, languages } = context;
  const mine = (await localSlugs([record], context))[record.id] ?? {};
  for (const locale of languages.others.filter((other) => languages.fallbacksOf(other).includes(changed))) {
    const slug = mine[locale] ?? '';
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
