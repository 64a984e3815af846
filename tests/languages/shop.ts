import { createTestApp } from 'shelfline/testing';
import { expect, onTestFinished } from 'vitest';

const identifier = ({ type, id }) => ({ type, id });
const live = { products: { status: 'published' }, posts: { published: true } };

/** A shop in several languages, with short ways to write as staff and to read as the public. */
export async function shopIn(locales = ['en', 'de', 'de-CH', 'fr'], { config, ...options } = {}) {
  const app = await createTestApp({ ...options, config: { ...config, locales } });
  onTestFinished(() => app.close());
  const visitor = app.as('anonymous').http;

  async function add(type, attributes, related = {}) {
    const relationships = Object.fromEntries(
      Object.entries(related).map(([name, to]) => [
        name,
        { data: Array.isArray(to) ? to.map(identifier) : identifier(to) },
      ]),
    );
    const data = { type, attributes: { ...live[type], ...attributes }, relationships };
    const { body } = await app.http.post(`/api/v1/${type}`, { data });
    expect(body.errors).toBeUndefined();
    return body.data;
  }

  return {
    app,
    add,
    change: ({ type, id }, attributes) => app.http.patch(`/api/v1/${type}/${id}`, { data: { type, id, attributes } }),
    read: (path) => visitor.get(`/api/v1/${path}`),
  };
}
