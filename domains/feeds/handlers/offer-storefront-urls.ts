import { StorefrontUrls } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const offerStorefrontUrls = contribute(StorefrontUrls, ({ type, records, locale }, { storefront }) =>
  storefront.paths.has(type)
    ? Object.fromEntries(records.map((record) => [record.id, storefront.page(type, record, locale)]))
    : {},
);
