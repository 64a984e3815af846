import { fold } from 'shelfline';
import { ListCategories, SuggestProducts } from 'shelfline/contracts';
import { toProduct } from '../product.ts';
import { handle } from '../scope.ts';
import { publicAt } from '../visibility.ts';

const [maxProducts, maxOthers] = [5, 3];

const spaced = (text: string) =>
  ` ${fold(text)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim()}`;

export const suggestProducts = handle(SuggestProducts, async ({ q }, context) => {
  const { products, readModel, currency, query } = context;
  if (spaced(q) === ' ') return { products: [], categories: [], brands: [], correction: null };
  const now = context.now();
  const audience = publicAt(now);

  const { ids, correction, isNamed, brands, sizes } = await readModel.read(context, { isStaff: false, q }, (view) => {
    const { ids, meta } = view.list({ sort: [], defaultSort: [], page: { number: 1, size: maxProducts } });
    const correction = meta.search?.correction ?? null;
    const typed = spaced(correction ?? q);
    const isNamed = (name: string) => spaced(name).includes(typed);
    const brands = view.countAll('brand').top(maxOthers, ({ value }) => isNamed(value));
    return { ids, correction, isNamed, brands, sizes: view.countAll('category') };
  });

  const { items } = await query(ListCategories, { search: (correction ?? q).slice(0, 200), page: { size: 100 } });
  const categories = items.filter(({ id, name }) => sizes.of(id) > 0 && isNamed(name));
  const suggested = (await products.byIds(ids, audience.lists))
    .map((row) => toProduct(row, currency, now, false))
    .map(({ id, name, slug, price }) => ({ id, name, slug, price }));
  await context.show('products', suggested);
  return {
    products: suggested,
    categories: categories
      .sort((a, b) => sizes.of(b.id) - sizes.of(a.id))
      .slice(0, maxOthers)
      .map(({ name, slug }) => ({ name, slug })),
    brands: brands.map(({ spellings }) => spellings[0].value),
    correction,
  };
});
