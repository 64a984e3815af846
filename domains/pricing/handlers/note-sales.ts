import { GetVariantsByIds } from 'shelfline/contracts';
import { job } from '../scope.ts';

const pricesPerTransaction = 200;

/** Reads judge sales by the clock. This only tells the change feed when one starts or ends. */
export const noteSales = job(
  'noteSales',
  1,
  async ({ prices, query, transaction, signal, now }) => {
    for (let isDone = false; !isDone && !signal.aborted; ) {
      isDone = await transaction(async () => {
        const due = await prices.dueBy(now(), pricesPerTransaction);
        for (const row of due) await prices.save(row, now());
        prices.noteChanges(await query(GetVariantsByIds, { ids: due.map(({ variantId }) => variantId) }));
        return due.length < pricesPerTransaction;
      });
    }
  },
  { onlyIf: async ({ prices, now }) => (await prices.dueBy(now(), 1)).length > 0 },
);
