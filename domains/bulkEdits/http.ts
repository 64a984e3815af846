import { defineResource, defineRoute, type RouteRequest } from 'shelfline';
import {
  BulkChangeCategories,
  BulkChangePrices,
  BulkChangeTags,
  BulkDeleteProducts,
  BulkEdit,
  BulkEndSale,
  BulkSetBrand,
  BulkSetField,
  BulkSetStatus,
  BulkStartSale,
  GetBulkEditsByIds,
  invalid,
  ListBulkEdits,
  UndoBulkEdit,
  z,
} from 'shelfline/contracts';

export const bulkEditResource = defineResource({
  type: 'bulkEdits',
  shape: BulkEdit,
  list: ListBulkEdits,
  byIds: GetBulkEditsByIds,
});

const edits = [
  { name: 'price', message: BulkChangePrices, summary: 'Change the prices of many products' },
  { name: 'sale', message: BulkStartSale, summary: 'Put many products on sale' },
  { name: 'end-sale', message: BulkEndSale, summary: 'Remove the sales of many products' },
  {
    name: 'categories',
    message: BulkChangeCategories,
    summary: 'Add, remove or replace the categories of many products',
  },
  { name: 'tags', message: BulkChangeTags, summary: 'Add, remove or replace the tags of many products' },
  { name: 'brand', message: BulkSetBrand, summary: 'Set the brand of many products' },
  { name: 'status', message: BulkSetStatus, summary: 'Set the status of many products' },
  { name: 'field', message: BulkSetField, summary: 'Set an attached field of many products' },
  { name: 'delete', message: BulkDeleteProducts, summary: 'Delete many products' },
] as const;

function withoutFilter({ attributes }: RouteRequest) {
  if ('filter' in attributes) throw invalid('Give filters as query parameters, as in a list');
  return attributes;
}

export const routes = [
  ...edits.map(({ name, message, summary }) =>
    defineRoute({
      name: `bulk-edits:${name}`,
      method: 'POST',
      path: `/bulk-edits/${name}`,
      message,
      filtersOf: 'products',
      doc: {
        summary: `${summary}: those in ids, or all that the product list's filter parameters match`,
        status: 200,
        attributes: Object.keys(message.input.shape).filter((key) => key !== 'filter'),
        document: z.object({ meta: message.output }),
      },
      input: withoutFilter,
      reply: (meta) => ({ document: { meta } }),
    }),
  ),
  defineRoute({
    name: 'bulk-edits:undo',
    method: 'POST',
    path: '/bulk-edits/:id/undo',
    message: UndoBulkEdit,
    doc: {
      summary: 'Put back the values that are still as a bulk edit left them',
      status: 200,
      document: z.object({ meta: UndoBulkEdit.output }),
    },
    input: ({ params }) => ({ id: params.id }),
    reply: (meta) => ({ document: { meta } }),
  }),
];
