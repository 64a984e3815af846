import { ListProducts, ProductFacets, readAllProducts } from 'shelfline/contracts';
import { exactAmounts } from '../currency.ts';
import { countFacets, nameCategories } from '../listing/facets.ts';
import { categoryIdsOf, filtersOf, namedIds } from '../listing/filters.ts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const listProducts = handle(
  ListProducts,
  async (input, context) => {
    const { products, readModel, currency } = context;
    const { q, search, sort, page, status } = input;
    if (input.deleted || status === 'deleted') context.authorize(readAllProducts);
    const deleted = input.deleted ?? status === 'deleted';
    const audience = audienceOf(context);
    const ids = await namedIds(input, deleted, context);
    const categoryIds = await categoryIdsOf(input.category, context);
    const facetNames = input.facets ?? (input.withFacets ? ProductFacets.keyof().options : undefined);

    const { found, facets } = await readModel.read(
      context,
      { isStaff: audience.isStaff, deleted, q, search },
      (view) => {
        const { wholeProduct, ...filters } = filtersOf(input, categoryIds, view, currency);
        const found = view.list({ ...(wholeProduct ?? filters), ids, sort, page, defaultSort: ['createdAt'] });
        if (!facetNames) return { found };
        const byVariant = wholeProduct ? found.refilter(filters) : found.selection;
        return { found, facets: countFacets(facetNames, found.selection, byVariant, currency) };
      },
    );

    // A product may have been withdrawn since the read model answered.
    const rows = await products.byIds(found.ids, deleted ? undefined : audience.lists);
    const list = { items: rows.map(showTo(context)), ...found.meta };
    return facets ? { ...list, facets: (await nameCategories(facets, context)) as ProductFacets } : list;
  },
  exactAmounts,
);
