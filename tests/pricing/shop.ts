import { shopIn } from '../languages/shop.ts';

/** A shop that keeps its prices in dollars, and sells in these currencies too. */
export async function shopSellingIn(currencies = ['EUR', 'JPY'], { locales = [], config = {}, ...options } = {}) {
  const shop = await shopIn(locales, { ...options, config: { ...config, settings: { pricing: { currencies } } } });

  /** Adds a published product with these variants. */
  async function stock(name, ...variants) {
    const product = await shop.add('products', { name });
    const added = [];
    for (const variant of variants) added.push(await shop.add('variants', variant, { product }));
    return { product, variants: added, variant: added[0] };
  }

  const pricesOf = async ({ id }) => (await shop.app.http.get(`/api/v1/variants/${id}`)).body.data.attributes.prices;
  return { ...shop, stock, pricesOf };
}
