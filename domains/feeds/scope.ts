import { AllRecords, Attached, Clock, defineScope, Follower, type ReadContextOf, Shop, service } from 'shelfline';
import { settings } from './settings.ts';
import type { Layout } from './sitemap-parts.ts';
import { Storefront } from './storefront.ts';
import { Throttle } from './throttle.ts';

export const { scope, handle, contribute } = defineScope({
  name: 'feeds',
  services: {
    settings,
    shop: Shop,
    records: AllRecords,
    attached: Attached,
    follower: Follower,
    storefront: service('Storefront', { settings, shop: Shop }, ({ settings, shop }) => new Storefront(settings, shop)),
    throttle: service(
      'Throttle',
      { settings, clock: Clock },
      ({ settings, clock }) => new Throttle(settings.maxOpen, clock),
    ),
    /** The sitemap's latest layout, under the state of the store that it was made from. */
    layouts: service('SitemapLayouts', {}, () => new Map<string, Promise<Layout>>()),
  },
});

export type ReadContext = ReadContextOf<typeof scope>;
