import { test as base } from 'shelfline/testing';
import { expect } from 'vitest';
import { clientOf, productDocument } from '../http/client.ts';
import { specs } from './specs.ts';

export const test = base.extend({
  async shop({ start }, use) {
    const app = await start({ domains: [specs] });
    const as = (role) => clientOf(app.as(role));
    const api = as('admin');
    async function add(name, attributes = {}) {
      const { status, body } = await api.post(
        '/products',
        productDocument({ name, price: '5.00', status: 'published', ...attributes }),
      );
      expect(status, JSON.stringify(body)).toBe(201);
      return body.data;
    }
    await use({ app, api, as, guest: as('anonymous'), add });
  },
});
