import { defineEntity, p, type RowOf } from 'shelfline';

export const LinkEntity = defineEntity({
  name: 'RelatedProductLink',
  tableName: 'related_product_links',
  properties: { postId: p.text().primary(), productId: p.text().primary(), position: p.integer() },
  indexes: [{ name: 'related_product_links_product', properties: ['productId'] }],
});
export type Link = RowOf<typeof LinkEntity>;

export const entities = [LinkEntity];
