import { fold } from 'shelfline';
import type { Product, Variant } from 'shelfline/contracts';
import type { Settings } from '../settings.ts';
import { absolute, plainText } from './html.ts';
import { element } from './xml.ts';

const maxUrlLength = 2000;
const yearMs = 365 * 86_400_000;

/** Never ends in half a surrogate pair. */
const cut = (text: string | null | undefined, length: number) => text?.slice(0, length).replace(/[\uD800-\uDBFF]$/, '');

function gtinOf(barcode: string | null): string | undefined {
  const digits = barcode?.replace(/[\s-]/g, '') ?? '';
  if (!/^(\d{8}|\d{12,14})$/.test(digits)) return undefined;
  // Google refuses the ranges that GS1 keeps for use inside one shop, and for coupons.
  if (digits.length > 8 && /^(0[245]|2|98[1-4]|99)/.test(digits.padStart(14, '0').slice(1))) return undefined;
  const sum = [...digits].reverse().reduce((total, digit, at) => total + Number(digit) * (at % 2 ? 3 : 1), 0);
  return sum > 0 && sum % 10 === 0 ? digits : undefined;
}

/** Google takes both ends of a period or neither, and a sale with neither runs at once. */
function periodOf({ sale, createdAt }: Variant, now: string): string | undefined {
  const start = sale?.startsAt ?? createdAt;
  const isAhead = Boolean(sale?.startsAt) && start > now;
  const end = sale?.endsAt ?? (isAhead ? new Date(Date.parse(start) + yearMs).toISOString() : undefined);
  return end && `${start}/${end}`.replace(/\.\d+Z/g, 'Z');
}

function pricesOf(
  variant: Variant,
  now: string,
): { price: string | null; sale?: string | null; period?: string | undefined } {
  const { regularPrice, compareAtPrice, sale, price } = variant;
  const isReduction = sale && Number(sale.price) > 0 && Number(sale.price) < Number(regularPrice);
  if (isReduction && (!sale.endsAt || sale.endsAt > now))
    return { price: regularPrice, sale: sale.price, period: periodOf(variant, now) };
  return Number(compareAtPrice) > Number(price) ? { price: compareAtPrice, sale: price } : { price };
}

/** A long name gives way to the options, which tell the variants apart. */
function titleOf(name: string, { options }: Variant): string {
  const detail = cut(Object.values(options).filter(Boolean).join(' / '), 70);
  const suffix = detail ? ` (${detail})` : '';
  return cut(name, 150 - suffix.length) + suffix;
}

export function itemWriter({ colorOptions, sizeOptions }: Settings, now: string) {
  const optionAmong = (names: readonly string[]) => {
    const folded = new Set(names.map((name) => fold(name)));
    return ({ options }: Variant) => Object.entries(options).find(([name]) => folded.has(fold(name)))?.[1];
  };
  const [colorOf, sizeOf] = [optionAmong(colorOptions), optionAmong(sizeOptions)];
  const descriptions = new WeakMap<Product, string>();

  return (variant: Variant, product: Product, link: string): string => {
    if (!(Number(variant.price) > 0) || link.length > maxUrlLength) return '';
    const description =
      descriptions.get(product) ?? (plainText(product.description) || plainText(product.summary) || product.name);
    descriptions.set(product, description);
    const pictures = [variant.image, ...product.images].map((image) => image && absolute(image.url, link));
    const [picture, ...others] = new Set(pictures.filter((url) => url && url.length <= maxUrlLength));
    const { price, sale, period } = pricesOf(variant, now);
    const gtin = gtinOf(variant.barcode);
    const attributes = [
      element('g:id', variant.id),
      element('g:item_group_id', product.id),
      element('g:title', titleOf(product.name, variant)),
      element('g:description', cut(description, 5000)),
      element('g:link', link),
      element('g:image_link', picture),
      ...others.slice(0, 10).map((url) => element('g:additional_image_link', url)),
      // `backorder` needs the date on which the goods will ship, which the catalog does not know.
      element('g:availability', variant.available ? 'in_stock' : 'out_of_stock'),
      element('g:price', `${price} ${product.currency}`),
      element('g:sale_price', sale && `${sale} ${product.currency}`),
      element('g:sale_price_effective_date', period),
      element('g:brand', cut(product.brand, 70)),
      element('g:gtin', gtin),
      element('g:identifier_exists', gtin || product.brand ? undefined : 'no'),
      element('g:color', cut(colorOf(variant), 100)),
      element('g:size', cut(sizeOf(variant), 100)),
      element('g:shipping_weight', variant.weightGrams ? `${Math.ceil(variant.weightGrams)} g` : undefined),
    ];
    return `<item>${attributes.join('')}</item>\n`;
  };
}
