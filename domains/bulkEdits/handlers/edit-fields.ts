import {
  BulkDeleteProducts,
  BulkSetBrand,
  BulkSetField,
  BulkSetStatus,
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

export const setField = handle(BulkSetField, async (input, context) => {
  context.expectBulk();
  const { field, value } = input;
  if (!(await context.attached.fields('products')).some(({ name, writable }) => name === field && writable))
    throw invalid(`Products have no attached field "${field}" to set`, 'field');

  return runEdit<NonNullable<typeof value>>(input, context, { kind: 'field', field, ofProduct: () => value }).catch(
    (error: unknown) => {
      // A value that does not fit is refused once for each product.
      const [first] = error instanceof Failure && error.kind === 'invalid' ? error.problems : [];
      throw first && first.path?.[1] === field.split('.')[0] ? invalid(first.message, 'value') : error;
    },
  );
});
