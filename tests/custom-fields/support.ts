import { CreateCustomField } from 'shelfline/contracts';

export const define = (app, key, kind, more = {}) =>
  app.command(CreateCustomField, { on: 'products', key, kind, ...more });

export const create = (http, type, attributes) => http.post(`/api/v1/${type}`, { data: { type, attributes } });

export const patch = (http, type, id, attributes) =>
  http.patch(`/api/v1/${type === 'customFields' ? 'custom-fields' : type}/${id}`, { data: { type, id, attributes } });

/** Each record's `custom`, in the order of creation. */
export async function customOf(http, type, query = '') {
  const { body } = await http.get(`/api/v1/${type}?sort=createdAt&${query}`);
  return body.data.toSorted((a, b) => a.id.localeCompare(b.id)).map(({ attributes }) => attributes.custom);
}
