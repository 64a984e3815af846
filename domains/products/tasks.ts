import { task } from './scope.ts';

/** Prices are stored as bare minor units, so a store keeps the currency that it was first opened with. */
export const onOpen = task(async ({ catalog, currency, settings, transaction }) => {
  const recorded = (await catalog.currency()) ?? (await transaction(() => catalog.recordCurrency(currency)));
  if (settings.currency && settings.currency !== recorded.code) {
    throw new Error(
      `This store's prices are in ${recorded.code}, but SHELFLINE_CURRENCY is ${currency.code}. ` +
        `Leave it unset, set it to ${recorded.code}, or use another store.`,
    );
  }
  // The decimals that Intl gives a currency can change with the version of Node.
  Object.assign(currency, recorded);
});

export const onServe = task((context) => context.readModel.warmUp(context));
