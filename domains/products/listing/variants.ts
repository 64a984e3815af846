import { defineReadModel, type ReadContext } from 'shelfline';
import { priceLists } from '../price-lists.ts';
import type { ProductRepository } from '../repositories/products.ts';
import type { VariantRepository } from '../repositories/variants.ts';
import { publicFrom } from '../visibility.ts';
import { priceFields, withListedPrices } from './price-columns.ts';

export interface SourceContext extends Pick<ReadContext, 'gather'> {
  readonly products: ProductRepository;
  readonly variants: VariantRepository;
}

const fields = [
  'id',
  'productId',
  'deletedAt',
  'enabled',
  'sku',
  'stock',
  'position',
  'updatedAt',
  'price',
  'salePrice',
  'saleStartsAt',
  'saleEndsAt',
] as const;

/** Sorts variants by price, which no index can: it follows the clock, and other domains hold the other currencies. */
export const VariantReadModel = defineReadModel<SourceContext>({
  type: 'variants',
  follows: { products: 'product' },
  load: ({ products, variants, gather }) => ({
    idsAfter: (id, limit) => variants.idsAfter(id, limit),
    async records(ids) {
      const rows = await variants.fieldsOf(ids, fields);
      const productIds = [...new Set(rows.map(({ productId }) => productId))];
      const owners = await products.fieldsOf(productIds, ['id', 'status', 'listed', 'publishedAt']);
      const ownerOf = new Map(owners.map((owner) => [owner.id, owner]));
      const lists = await priceLists(rows, { gather });
      return rows.map((row) => {
        const { id, productId, sku, stock, position } = row;
        const owner = ownerOf.get(productId);
        const numbers = { price: priceFields([row]).price, stock, position, updatedAt: Date.parse(row.updatedAt) };
        return {
          id,
          deleted: row.deletedAt !== null || owner?.status === 'deleted',
          publicFrom: owner && row.enabled ? publicFrom(owner) : null,
          // Ids grow with time.
          sortKeys: { createdAt: id, ...(sku !== null && { sku }) },
          numbers: withListedPrices(numbers, [row], lists),
          keywords: { product: [productId] },
        };
      });
    },
    texts: async () => [],
  }),
});
