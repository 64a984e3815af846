import { bigintColumn, defineEntity, p, type RowOf } from 'shelfline';

/** A variant's prices in one currency, in minor units. */
export const PriceEntity = defineEntity({
  name: 'VariantPrice',
  tableName: 'pricing_prices',
  properties: {
    variantId: p.text().primary(),
    currency: p.text().primary(),
    price: bigintColumn().nullable(),
    compareAtPrice: bigintColumn().nullable(),
    salePrice: bigintColumn().nullable(),
    saleStartsAt: p.text().nullable(),
    saleEndsAt: p.text().nullable(),
    /** The next start or end of its sale that the change log is still to be told of. */
    dueAt: p.text().nullable(),
  },
  indexes: [{ name: 'pricing_prices_due', properties: ['dueAt'], where: 'due_at is not null' }],
});
export type PriceRow = RowOf<typeof PriceEntity>;

export const CurrencyEntity = defineEntity({
  name: 'PricingCurrency',
  tableName: 'pricing_currencies',
  properties: { code: p.text().primary(), decimals: p.integer() },
});

export const entities = [PriceEntity, CurrencyEntity];
