import type { Product, Variant } from 'shelfline/contracts';
import type { Source } from '../feed.ts';
import { itemWriter } from './merchant-item.ts';
import { documentStart, element } from './xml.ts';

export async function* writeMerchantFeed({ context, origin, read }: Source): AsyncGenerator<string> {
  const { records, storefront, settings } = context;
  const { locale, currency } = await read(async () => context.perspective);
  const itemOf = itemWriter(settings, context.now());
  let ownCurrency: unknown;

  function linkTo(variant: Variant, product: Product): string {
    const page = storefront.page('products', product, locale);
    const other = currency && currency !== ownCurrency ? `&currency=${currency}` : '';
    return `${page}${page.includes('?') ? '&' : '?'}variant=${variant.id}${other}`;
  }

  async function pageAt(after: string) {
    const { items, next } = await records.scan('variants', { after });
    const variants = items as readonly Variant[];
    const ids = [...new Set(variants.map(({ productId }) => productId))];
    const products = (await records.byIds('products', ids)) as Product[];
    if (currency) ownCurrency ??= (await context.readIn({}, () => records.byIds('products', ids)))[0]?.currency;
    await records.present('variants', variants, origin);
    await records.present('products', products, origin);
    const listed = new Map(products.filter(({ listed }) => listed).map((product) => [product.id, product]));
    const xml = variants.map((variant) => {
      const product = listed.get(variant.productId);
      return product ? itemOf(variant, product, linkTo(variant, product)) : '';
    });
    return { xml: xml.join(''), next };
  }

  yield `${documentStart('rss', { version: '2.0', 'xmlns:g': 'http://base.google.com/ns/1.0' })}<channel>`;
  yield `${element('title', storefront.title)}${element('link', storefront.home(locale))}${element('description', storefront.title)}\n`;
  for (let after = records.shapes.has('variants') ? '' : null; after !== null; ) {
    const cursor: string = after;
    const { xml, next } = await read(() => pageAt(cursor));
    yield xml;
    after = next;
  }
  yield '</channel></rss>\n';
}
