import { fold, foldedKey } from 'shelfline';
import { ListCategories, type Page, type ParsedInputOf, readDeletedCategories } from 'shelfline/contracts';
import { toCategory } from '../category.ts';
import type { CategoryRow } from '../entities.ts';
import { defaultSortOf } from '../repository.ts';
import { handle, type ReadContext } from '../scope.ts';

type Input = ParsedInputOf<typeof ListCategories>;

const dependsOnText = ({ name, search, sort }: Input) =>
  (name ?? search) !== undefined || sort.some((key) => /^-?(name|slug)$/.test(key));

async function listAsShown(input: Input, context: ReadContext): Promise<Page<CategoryRow>> {
  const { name, search = '', deleted, sort, page } = input;
  const { categories, readModel } = context;
  const [whole, part] = [name === undefined ? undefined : foldedKey(name), fold(search.trim())];
  const matching = await categories.idsMatching(input);
  const among = matching && new Set(matching);

  const { ids, meta } = await readModel.read(context, { isStaff: true, deleted }, (view) => {
    const named = view.idsWhere('nameKey', (key) => key === (whole ?? key) && key.includes(part));
    const ids = among ? named.filter((id) => among.has(id)) : named;
    return view.list({ ids, sort, page, defaultSort: defaultSortOf(input) });
  });
  return { items: await categories.listed(ids, deleted), ...meta };
}

export const listCategories = handle(ListCategories, async (given, context) => {
  const { categories, slugs, perspective, authorize } = context;
  if (given.deleted) authorize(readDeletedCategories);
  const [slug = given.slug] = given.slug === undefined || given.deleted ? [] : await slugs.own([given.slug]);
  const input = { ...given, slug };
  const isFromMemory = perspective.locale ? dependsOnText(input) : input.search !== undefined;
  const page = await (isFromMemory ? listAsShown(input, context) : categories.list(input));
  return { ...page, items: page.items.map(toCategory) };
});
