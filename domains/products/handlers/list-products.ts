import { ListProducts, readAllProducts } from 'shelfline/contracts';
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
    const { q, search, sort, page, status, attached } = input;
    if (input.deleted || status === 'deleted') context.authorize(readAllProducts);
    const deleted = input.deleted ?? status === 'deleted';
    const audience = audienceOf(context);
    const ids = await namedIds(input, deleted, context);
    const categoryIds = await categoryIdsOf(input.category, context);

    const scope = { isStaff: audience.isStaff, deleted, q, search };
    const { found, counted } = await readModel.read(context, scope, (view) => {
      const { wholeProduct, ...filters } = filtersOf(input, categoryIds, view, currency);
      const found = view.list({ ...(wholeProduct ?? filters), attached, ids, sort, page, defaultSort: ['createdAt'] });
      const isCounted = input.facets || input.withFacets;
      return { found, counted: isCounted && countFacets(input.facets, found, wholeProduct && filters, currency) };
    });

    // A product may have been withdrawn since the read model answered.
    const rows = await products.byIds(found.ids, deleted ? undefined : audience.lists);
    const list = { items: rows.map(showTo(context)), ...found.meta };
    return counted ? { ...list, ...counted, facets: await nameCategories(counted.facets, context) } : list;
  },
  exactAmounts,
);
