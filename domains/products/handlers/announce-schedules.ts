import { job } from '../scope.ts';
import { openProducts } from '../writing/edit.ts';
import { saveEdits } from '../writing/save-edits.ts';

const productsPerTransaction = 200;

/** Reads judge sales and schedules by the clock. This only raises their events, which saving a product does. */
export const announceSchedules = job(
  'announceSchedules',
  1,
  async (context) => {
    const { products, transaction, signal, now } = context;
    for (let ids: string[] | undefined; !signal.aborted && (!ids || ids.length > 0); ) {
      ids = await transaction(async () => {
        const due = await products.idsDueBy(now(), productsPerTransaction);
        await saveEdits([...(await openProducts(due, context)).values()], context);
        return due;
      });
    }
  },
  { onlyIf: async ({ products, now }) => (await products.idsDueBy(now(), 1)).length > 0 },
);
