import { BulkChangeCategories, BulkChangeTags, GetCategoriesByIds, invalid } from 'shelfline/contracts';
import { runEdit } from '../run-edit.ts';
import { handle } from '../scope.ts';

function combine(mode: 'add' | 'remove' | 'replace', held: readonly string[], given: readonly string[]): string[] {
  if (mode === 'remove') return held.filter((item) => !given.includes(item));
  return [...new Set(mode === 'add' ? [...held, ...given] : given)];
}

export const changeTags = handle(BulkChangeTags, (input, context) => {
  context.expectBulk();
  return runEdit<string[]>(input, context, {
    kind: 'tags',
    field: 'tags',
    ofProduct: ({ tags }) => combine(input.mode, tags, input.tags),
  });
});

export const changeCategories = handle(BulkChangeCategories, async (input, context) => {
  context.expectBulk();
  const namesOf = async (ids: string[]) =>
    new Map((await context.query(GetCategoriesByIds, { ids })).map(({ id, name }) => [id, name]));
  const given = await namesOf(input.categoryIds);
  const unknown = input.categoryIds.find((id) => !given.has(id));
  if (unknown) throw invalid(`There is no category ${unknown}`, 'categoryIds');

  const report = await runEdit<string[]>(input, context, {
    kind: 'categories',
    field: 'categoryIds',
    ofProduct: ({ categoryIds }) => combine(input.mode, categoryIds, input.categoryIds),
  });
  const names = await namesOf(report.sample.flatMap(({ before, after }) => [...(before ?? []), ...(after ?? [])]));
  const named = (ids: string[] | null) => ids?.map((id) => names.get(id) ?? id) ?? null;
  return {
    ...report,
    sample: report.sample.map((row) => ({ ...row, before: named(row.before), after: named(row.after) })),
  };
});
