import { SlugAliases } from 'shelfline/contracts';
import { contribute } from '../scope.ts';
import { nearest } from '../slugs.ts';

export const offerSlugs = contribute(SlugAliases, async ({ type, slugs }, { texts, languages, perspective }) => {
  const isWriter = Object.keys(perspective).length === 0;
  const fallbacks = languages.fallbacksOf(perspective.locale);
  if (!isWriter && fallbacks.length === 0) return [];
  const applies = ({ locale }: { locale: string }) => isWriter || fallbacks.includes(locale);

  const current = (await texts.withSlugs(type, slugs)).filter(applies);
  const former = (await texts.withFormerSlugs(type, slugs)).filter(applies);
  // A slug in de leads to the record's nearer one in de-CH, as a former slug does.
  const ids = fallbacks.length > 1 ? current.map(({ recordId }) => recordId) : [];
  const all = ids.length > 0 ? await texts.ofRecords(ids, fallbacks, ['slug']) : [];
  return [
    ...current.map(({ recordId: id, text: slug }) => ({
      slug,
      id,
      isFormer: (nearest(id, all, fallbacks)?.text ?? slug) !== slug,
    })),
    ...former.map(({ recordId: id, slug }) => ({ slug, id, isFormer: true })),
  ];
});
