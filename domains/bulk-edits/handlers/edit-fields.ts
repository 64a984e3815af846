import {
  BulkDeleteProducts,
  BulkSetBrand,
  BulkSetCustomField,
  BulkSetStatus,
  type CustomValue,
  Failure,
  invalid,
  type ProductStatus,
} from 'shelfline/contracts';
import { runEdit } from '../run-edit.ts';
import { handle } from '../scope.ts';

export const setBrand = handle(BulkSetBrand, (input, context) => {
  context.expectBulk();
  return runEdit<string>(input, context, { kind: 'brand', field: 'brand', ofProduct: () => input.brand });
});

export const setStatus = handle(BulkSetStatus, (input, context) => {
  context.expectBulk();
  return runEdit<ProductStatus>(input, context, {
    kind: 'status',
    field: 'status',
    alsoChanges: 'publishedAt',
    ofProduct: () => input.status,
  });
});

export const deleteProducts = handle(BulkDeleteProducts, (input, context) => {
  context.expectBulk();
  return runEdit<ProductStatus>(input, context, { kind: 'delete', field: 'status', ofProduct: () => 'deleted' });
});

export const setCustomField = handle(BulkSetCustomField, async (input, context) => {
  context.expectBulk();
  const field = `custom.${input.field}`;
  if (!(await context.attached.fields('products')).some(({ name }) => name === field))
    throw invalid(`Products have no custom field "${input.field}"`, 'field');

  return runEdit<CustomValue>(input, context, { kind: 'customField', field, ofProduct: () => input.value }).catch(
    (error: unknown) => {
      // A value that does not fit is refused once for each product.
      const [first] = error instanceof Failure && error.kind === 'invalid' ? error.problems : [];
      throw first?.path?.[1] === 'custom' ? invalid(first.message, 'value') : error;
    },
  );
});
