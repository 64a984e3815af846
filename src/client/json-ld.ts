import type { Product, Variant } from 'shelfline/contracts';

type Offered = Pick<Variant, 'id' | 'price' | 'available'> &
  Partial<Pick<Variant, 'sku' | 'barcode' | 'regularPrice' | 'sale' | 'stock' | 'options' | 'enabled' | 'image'>>;

type Described = Pick<Product, 'id' | 'name' | 'price' | 'currency' | 'available'> &
  Partial<Pick<Product, 'summary' | 'description' | 'brand' | 'images' | 'maxPrice'>> & {
    readonly variants?: readonly Offered[];
  };

export interface JsonLdOptions {
  /** The absolute URL of the product's page, with no variant chosen. */
  readonly url: string | URL;
  /** The URL that opens the page with this variant chosen. By default it is `url` with `variant=ID`. */
  variantUrl?(variant: { readonly id: string }): string | URL;
  /** Which options are schema.org's properties, such as `{ color: 'Finish' }`. The usual names of colour and size are known. */
  readonly optionNames?: Readonly<Partial<Record<'color' | 'size' | 'material' | 'pattern', string>>>;
}

const schema = 'https://schema.org';

const usualNames = {
  color: /^(colou?rs?|farbe|couleur|colore|cor|kleur|kolor|färg|farve|цвет|色|颜色)$/i,
  size: /^(sizes?|grö(ß|ss)e|taille|talla|taglia|tamanho|maat|rozmiar|storlek|størrelse|размер|サイズ|尺码)$/i,
  material: /^(material|matière|materiale|материал)$/i,
  pattern: /^(pattern|muster|motif|узор)$/i,
};

const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

function decode(entity: string, name: string): string {
  if (!name.startsWith('#')) return Object.hasOwn(entities, name) ? (entities[name] ?? entity) : entity;
  const code = Number(`0${name.slice(1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

/** The server's HTML is sanitised, so its tags are well formed and it holds no script. */
const plainText = (html: string): string =>
  html
    .replace(/<\/?(?:a|abbr|b|code|del|em|i|ins|mark|s|small|span|strong|sub|sup|u)(?:\s[^<>]*)?>/gi, '')
    .replace(/<[^<>]*>/g, ' ')
    .replace(/&(#\d+|#x[\da-f]+|\w+);/gi, decode)
    .replace(/\s+/g, ' ')
    .trim();

function gtinOf(barcode: string | null | undefined): string | undefined {
  const digits = barcode?.replace(/[\s-]/g, '') ?? '';
  if (!/^(\d{8}|\d{12,14})$/.test(digits)) return undefined;
  const sum = [...digits].reverse().reduce((total, digit, at) => total + Number(digit) * (at % 2 ? 3 : 1), 0);
  return sum > 0 && sum % 10 === 0 ? digits : undefined;
}

function availabilityOf({ available, stock }: Pick<Offered, 'available' | 'stock'>): string {
  if (!available) return `${schema}/OutOfStock`;
  return `${schema}/${typeof stock === 'number' && stock <= 0 ? 'BackOrder' : 'InStock'}`;
}

function offerOf(variant: Offered, priceCurrency: string, url: string) {
  const { price, regularPrice, sale } = variant;
  if (price === null) return undefined;
  const offer = { '@type': 'Offer', url, price, priceCurrency, availability: availabilityOf(variant) };
  if (!regularPrice || regularPrice === price) return offer;
  const priceType = `${schema}/StrikethroughPrice`;
  return {
    ...offer,
    priceValidUntil: sale?.endsAt ?? undefined,
    priceSpecification: { '@type': 'UnitPriceSpecification', priceType, price: regularPrice, priceCurrency },
  };
}

/** For a product that was read without its variants. */
function offersOf(product: Described, url: string) {
  const { price: lowPrice, maxPrice: highPrice, currency: priceCurrency } = product;
  if (!highPrice || highPrice === lowPrice) return offerOf(product, priceCurrency, url);
  return { '@type': 'AggregateOffer', url, lowPrice, highPrice, priceCurrency, availability: availabilityOf(product) };
}

function traitsOf({ options = {} }: Offered, names: JsonLdOptions['optionNames']): Record<string, string> {
  const traits: Record<string, string> = {};
  for (const [trait, usual] of Object.entries(usualNames)) {
    const named = names?.[trait as keyof typeof usualNames];
    const [, value] = Object.entries(options).find(([name]) => (named ? name === named : usual.test(name))) ?? [];
    if (value) traits[trait] = value;
  }
  return traits;
}

function describe(product: Described, { url: page, variantUrl, optionNames }: JsonLdOptions): object {
  const { name, brand, currency } = product;
  const url = new URL(page).href;
  const absolute = (link: string | URL) => new URL(link, url).href;
  const picture = (link: string | undefined) => (link && URL.canParse(link, url) ? [absolute(link)] : []);
  const images = product.images?.flatMap((image) => picture(image.url)) ?? [];
  const some = (links: string[]) => (links.length > 0 ? [...new Set(links)] : undefined);
  const common = {
    name,
    url,
    description: plainText(product.description ?? '') || plainText(product.summary ?? '') || undefined,
    brand: brand ? { '@type': 'Brand', name: brand } : undefined,
    image: some(images),
  };
  const sold = (variant: Offered, link: string) => ({
    // Google takes no white space in a SKU, and wants an identifier for each variant.
    sku: variant.sku?.replace(/\s+/g, '-') ?? variant.id,
    gtin: gtinOf(variant.barcode),
    ...traitsOf(variant, optionNames),
    offers: offerOf(variant, currency, link),
  });

  const variants = product.variants?.filter(({ enabled }) => enabled !== false) ?? [];
  const [first] = variants;
  if (!first) return { '@type': 'Product', ...common, offers: offersOf(product, url) };
  if (variants.length === 1) {
    return {
      '@type': 'Product',
      ...common,
      image: some([...images, ...picture(first.image?.url)]),
      ...sold(first, url),
    };
  }

  function linkTo(variant: Offered): string {
    if (variantUrl) return absolute(variantUrl(variant));
    const link = new URL(url);
    link.searchParams.set('variant', variant.id);
    return link.href;
  }
  const traits = variants.flatMap((variant) => Object.keys(traitsOf(variant, optionNames)));
  return {
    '@type': 'ProductGroup',
    ...common,
    productGroupID: product.id,
    variesBy: some(traits.map((trait) => `${schema}/${trait}`)),
    hasVariant: variants.map((variant) => {
      const detail = Object.values(variant.options ?? {}).filter(Boolean);
      return {
        '@type': 'Product',
        name: detail.length > 0 ? `${name} (${detail.join(' / ')})` : name,
        image: picture(variant.image?.url)[0] ?? images[0],
        ...sold(variant, linkTo(variant)),
      };
    }),
  };
}

/**
 * A product in schema.org's terms, as the text of a `<script type="application/ld+json">`, into which it can go unescaped.
 * With several `variants` included it is a `ProductGroup`, and otherwise a `Product`.
 */
export function productJsonLd(product: Described, options: JsonLdOptions): string {
  return JSON.stringify({ '@context': schema, ...describe(product, options) }).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
