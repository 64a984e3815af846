import { defineEntity, p, type RowOf } from 'shelfline';
import type { Role } from './drafts.ts';
import { ImportEntity, UploadPieceEntity } from './imports/entities.ts';
import { PostLinkEntity } from './wxr/post-links.ts';

/** Says which record a file's ID or handle became. Shops' IDs overlap, so one key can have several links. */
export const LinkEntity = defineEntity({
  name: 'TransferLink',
  tableName: 'transfer_links',
  properties: {
    format: p.text().primary(),
    fileKey: p.text().primary(),
    /** Empty when no shop was declared. */
    source: p.text().primary(),
    productId: p.text().primary(),
    variantId: p.text().nullable(),
    role: p.text().$type<Role>(),
    /** The SKU and the name as the file last gave them, so that editing them in the store does not cut the link. */
    sku: p.text().nullable(),
    name: p.text().nullable(),
  },
  indexes: [
    { name: 'transfer_links_product', properties: ['productId'] },
    { name: 'transfer_links_parent_sku', properties: ['sku'], where: "role = 'parent' and sku is not null" },
  ],
});
export type Link = RowOf<typeof LinkEntity>;

export const entities = [LinkEntity, PostLinkEntity, ImportEntity, UploadPieceEntity];
