import { CountProductsOfCategories, GetCategoryTree, GetShopOverview, ShopFacts } from 'shelfline/contracts';
import { priceLists } from '../price-lists.ts';
import { handle } from '../scope.ts';

export const getShopOverview = handle(GetShopOverview, async (_input, context) => {
  const { shop, currency, query, gather } = context;
  const facts = await gather(ShopFacts, {});
  const [locale = shop.language, ...otherLocales] = facts.flatMap(({ locales = [] }) => locales);
  const otherCurrencies = (await priceLists([], context)).map((list) => list.currency.code);
  const roots = await query(GetCategoryTree, { maxDepth: 0 });
  const counts = await query(CountProductsOfCategories, { ids: roots.map(({ id }) => id) });
  return {
    locale,
    locales: [locale, ...otherLocales],
    currency: currency.code,
    currencies: [currency.code, ...otherCurrencies],
    timeZone: shop.timeZone,
    categories: roots.flatMap(({ id, name, slug, description, icon }) =>
      counts[id] ? [{ id, name, slug, description, icon, productsCount: counts[id] }] : [],
    ),
    hasPosts: facts.some(({ hasPosts }) => hasPosts),
  };
});
