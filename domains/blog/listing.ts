import { type Filter, type Found, laterThan, type View } from 'shelfline';
import { type ListPosts, type ParsedInputOf, PostFacets } from 'shelfline/contracts';

type Input = ParsedInputOf<typeof ListPosts>;

const maxTags = 100;
const maxMonths = 2400;

export function filtersOf(input: Input, view: View, now: string): Filter[] {
  const { published } = input;
  const keywords = (['tag', 'author', 'month'] as const).flatMap((field) => {
    const texts = input[field];
    return texts === undefined ? [] : { field, anyOf: view.valuesOf('records', field, texts) };
  });
  const flags = published === undefined ? [] : [{ field: 'published', is: published }];
  return [...keywords, ...flags, ...laterThan('liveAt', now, input.scheduled)];
}

/** All facets, or those named. */
export function countFacets(names: readonly string[] | undefined, found: Found) {
  const counts = (field: string, limit: number) =>
    found.selection.records
      .count(field)
      .top(limit)
      .map(({ spellings, count }) => ({ value: spellings[0].value, count }));
  const counters = {
    tags: () => counts('tag', maxTags),
    months: () => counts('month', maxMonths).sort((a, b) => (a.value < b.value ? 1 : -1)),
  };
  const own = PostFacets.keyof().options.filter((name) => names?.includes(name) ?? true);
  const facets: PostFacets = Object.fromEntries(own.map((name) => [name, counters[name]()]));
  const attachedFacets = found.attachedFacets(names?.flatMap((name) => (name.startsWith('@') ? name.slice(1) : [])));
  return Object.keys(attachedFacets).length > 0 ? { facets, attachedFacets } : { facets };
}
