import { SaxesParser } from 'saxes';
import { expect } from 'vitest';
import { shopIn } from '../languages/shop.ts';

export const site = 'https://shop.example/store';

/** Throws unless the text is well-formed XML with every prefix declared. */
export function parse(xml) {
  const node = (name, uri, attributes) => ({
    name,
    uri,
    attributes,
    text: '',
    children: [],
    all(wanted) {
      return this.children.flatMap((child) => (child.name === wanted ? [child] : child.all(wanted)));
    },
    texts(wanted) {
      return this.all(wanted).map(({ text }) => text);
    },
    get fields() {
      return Object.fromEntries(this.children.map((child) => [child.name.replace('g:', ''), child.text]));
    },
  });
  const open = [node()];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ name, uri, attributes }) => {
    const child = node(name, uri, Object.fromEntries(Object.values(attributes).map((one) => [one.name, one.value])));
    open.at(-1).children.push(child);
    open.push(child);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

export async function shopWith(feeds = {}, { locales = [], currencies = [], ...config } = {}) {
  const settings = { feeds: { storefrontUrl: `${site}/`, ...feeds }, pricing: { currencies } };
  const shop = await shopIn(locales, { config: { ...config, settings } });

  /** It asks as staff, who must get no more than the public. */
  async function feed(file) {
    const { status, text } = await shop.app.http.get(`/api/v1/feeds/${file}`);
    expect(status, text).toBe(200);
    return parse(text);
  }

  async function stock(attributes, ...variants) {
    const product = await shop.add('products', attributes);
    const added = [];
    for (const variant of variants) added.push(await shop.add('variants', variant, { product }));
    return { product, variants: added };
  }

  const items = async (query = '') => (await feed(`merchant.xml${query}`)).all('item').map(({ fields }) => fields);
  return { ...shop, feed, stock, items };
}
