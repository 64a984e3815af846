import { Failure, ListProducts, readAllProducts, SearchMissed } from 'shelfline/contracts';
import { inexactAmounts } from '../currency.ts';
import { countFacets, nameCategories } from '../listing/facets.ts';
import { categoryIdsOf, filtersOf, namedIds } from '../listing/filters.ts';
import { priceColumns, sortedIn } from '../listing/price-columns.ts';
import { optionsAsShown } from '../listing/translated-options.ts';
import { isInOwnCurrency, readersList } from '../price-lists.ts';
import { showTo } from '../product.ts';
import { handle } from '../scope.ts';
import { audienceOf } from '../visibility.ts';

export const listProducts = handle(
  ListProducts,
  async (input, context) => {
    const { products, readModel } = context;
    const { q, search, page, status, attached } = input;
    const other = (await readersList([], context))?.currency;
    const problems = other ? inexactAmounts(input, other) : [];
    if (problems.length > 0) throw new Failure('invalid', problems);
    const columns = priceColumns(context.currency, other);
    const sort = sortedIn(columns, input.sort);
    if (input.deleted || status === 'deleted') context.authorize(readAllProducts);
    const deleted = input.deleted ?? status === 'deleted';
    const audience = audienceOf(context);
    const ids = await namedIds(input, deleted, context);
    const categoryIds = await categoryIdsOf(input.category, context);
    const optionsIn = await optionsAsShown(input.option, context);

    const scope = { isStaff: audience.isStaff, deleted, q, search };
    const { found, counted } = await readModel.read(context, scope, (view) => {
      const { wholeProduct, ...filters } = filtersOf(input, optionsIn(view), categoryIds, view, columns, context.now());
      const found = view.list({ ...(wholeProduct ?? filters), attached, ids, sort, page, defaultSort: ['createdAt'] });
      const isCounted = input.facets || input.withFacets;
      return { found, counted: isCounted && countFacets(input.facets, found, wholeProduct && filters, columns) };
    });

    const isFirstPage = page.number === 1 && !page.after;
    if (q && found.isMiss && isFirstPage && !audience.isStaff) await context.gather(SearchMissed, { q });

    // A product may have been withdrawn since the read model answered.
    const rows = await products.byIds(found.ids, deleted ? undefined : audience.lists);
    const list = { items: rows.map(showTo(context)), ...found.meta };
    return counted ? { ...list, ...counted, facets: await nameCategories(counted.facets, context) } : list;
  },
  // Another currency's decimals have to be asked for, so the handler checks its amounts.
  { check: (input, context) => (isInOwnCurrency(context) ? inexactAmounts(input, context.currency) : []) },
);
