import { defineRoute } from 'shelfline';
import { GetMediaUsages } from 'shelfline/contracts';

export const usagesRoute = defineRoute({
  name: 'media:usages',
  method: 'GET',
  path: '/media/:id/usages',
  message: GetMediaUsages,
  doc: { summary: 'List the records that use a picture', status: 200 },
  input: ({ params }) => ({ id: params.id }),
  reply: ({ items, total }) => ({
    document: { data: items.map(({ type, id, ...meta }) => ({ type, id, meta })), meta: { total } },
  }),
});
