import { BulkChangePrices, BulkEndSale, BulkStartSale, invalid, type Sale } from 'shelfline/contracts';
import { repricing } from '../repricing.ts';
import { runEdit } from '../run-edit.ts';
import { handle } from '../scope.ts';

export const changePrices = handle(BulkChangePrices, async (input, context) => {
  context.expectBulk();
  const reprice = await repricing(input, context);
  return runEdit<string>(input, context, {
    kind: 'price',
    field: 'regularPrice',
    ofVariant: ({ regularPrice }, name) => reprice(regularPrice, name)?.price,
  });
});

export const startSale = handle(BulkStartSale, async (input, context) => {
  context.expectBulk();
  const { startsAt, endsAt } = input;
  if (startsAt && endsAt && endsAt <= startsAt) throw invalid('A sale must end after it starts', 'endsAt');
  if (endsAt && endsAt <= context.now()) throw invalid('This sale would be over already', 'endsAt');
  const reprice = await repricing(input, context);
  return runEdit<Sale>(input, context, {
    kind: 'sale',
    field: 'sale',
    ofVariant({ regularPrice }, name) {
      const repriced = reprice(regularPrice, name);
      return repriced?.isLower ? { price: repriced.price, startsAt, endsAt } : undefined;
    },
  });
});

export const endSale = handle(BulkEndSale, (input, context) => {
  context.expectBulk();
  return runEdit<Sale>(input, context, { kind: 'endSale', field: 'sale', ofVariant: () => null });
});
