import { type ProductDraft, propertyName, type StoredProduct, type StoredVariant } from '../drafts.ts';
import { normalHeader } from '../reading/columns.ts';
import { labelsOf } from '../saving/properties.ts';
import { keptHeaders, shopifyHeaders, variantHeader } from './shopify-headers.ts';

const { seoTitle, seoDescription, barcodes, tracker, backorder, weightGrams, variantImage } = shopifyHeaders;

/** A store can hold these columns in properties, under whichever header its file had. */
const storable = [
  ...[seoTitle, seoDescription, barcodes, tracker, backorder, weightGrams, variantImage],
  ...keptHeaders.product,
  ...keptHeaders.variant,
];
const olderHeaders = new Map(storable.flatMap((names) => names.map((name) => [normalHeader(name), names[0]])));

export const olderHeaderOf = (header: string) => olderHeaders.get(normalHeader(header));

/** The properties of a product that came from Shopify's columns. */
class ShopifyProperties {
  /** The older header of each header that the properties spell. */
  readonly columns = new Map<string, string>();
  readonly #product: StoredProduct;
  readonly #names = new Map<string, string>();
  #labels: ReturnType<typeof labelsOf> | undefined;

  constructor(product: StoredProduct) {
    this.#product = product;
    const olderBySpelling = new Map<string, string | undefined>();
    for (const name of Object.keys(product.properties ?? {})) {
      const [header = ''] = name.split(' [', 1);
      if (!olderBySpelling.has(header)) olderBySpelling.set(header, olderHeaderOf(header));
      const older = olderBySpelling.get(header);
      if (!older) continue;
      this.columns.set(header, older);
      this.#names.set(older + name.slice(header.length), name);
    }
  }

  /** The variant's own property for the column with this older header, or else the product's. */
  find(older = '', variant?: StoredVariant): { name: string; text: string } | undefined {
    if (this.#names.size === 0) return undefined;
    this.#labels ??= labelsOf(this.#product.variants);
    const label = variant && this.#labels.get(variant);
    const name = (label && this.#names.get(propertyName(older, label))) ?? this.#names.get(older);
    return name ? { name, text: this.#product.properties?.[name] ?? '' } : undefined;
  }

  /** A variant that Shopify tracks, and whose quantity no file has given yet, keeps its tracker in properties. */
  isTracked(variant: StoredVariant): boolean {
    return variant.stock !== null || this.find(tracker[0], variant) !== undefined;
  }
}

const known = new WeakMap<StoredProduct, ShopifyProperties>();

export function shopifyPropertiesOf(product: StoredProduct): ShopifyProperties {
  const properties = known.get(product) ?? new ShopifyProperties(product);
  known.set(product, properties);
  return properties;
}

/**
 * Makes way for a file's cells. It speaks for its columns under their other headers too, and where it clears a value
 * that all variants share, those that it lacks keep theirs.
 */
export function propertiesGiven(
  stored: StoredProduct,
  { role, variants }: Pick<ProductDraft, 'role' | 'variants'>,
  headers: readonly string[],
  olderInFile: ReadonlySet<string | undefined>,
): Pick<ProductDraft, 'properties' | 'leftoverHeaders'> {
  const twins = [...shopifyPropertiesOf(stored).columns].filter(([, older]) => olderInFile.has(older));
  const properties = new Map(Object.entries(stored.properties ?? {}));
  for (const [header, older] of role === 'variant' ? [] : twins) {
    const shared = properties.get(header);
    const isCleared = variants.length > 0 && !variants.some(({ leftovers }) => leftovers.has(header));
    if (!variantHeader.test(older)) {
      if (variants.length === 0) properties.delete(header);
    } else if (shared !== undefined && isCleared) {
      for (const label of labelsOf(stored.variants).values()) {
        const name = propertyName(header, label);
        if (!properties.has(name)) properties.set(name, shared);
      }
    }
  }
  const leftoverHeaders = new Set([...headers, ...twins.map(([header]) => header)]);
  return { properties: Object.fromEntries(properties), leftoverHeaders };
}
