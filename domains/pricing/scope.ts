import { Attached, Database, defineScope, type ReadContextOf, service, type WriteContextOf } from 'shelfline';
import { GetCurrency, GetVariantsByIds, ScanProducts } from 'shelfline/contracts';
import { Currencies } from './currencies.ts';
import { PriceRepository } from './repository.ts';
import { settings } from './settings.ts';

export const { scope, handle, contribute, job, task } = defineScope({
  name: 'pricing',
  uses: [GetCurrency, GetVariantsByIds, ScanProducts],
  services: {
    currencies: service('Currencies', { settings }, ({ settings }) => new Currencies(settings.currencies)),
    prices: service('Prices', { db: Database }, ({ db }) => new PriceRepository(db)),
    attached: Attached,
  },
});

export type ReadContext = ReadContextOf<typeof scope>;
export type WriteContext = WriteContextOf<typeof scope>;
