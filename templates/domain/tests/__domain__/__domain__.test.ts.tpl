import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { Delete__One__, List__Many__, Restore__One__, __One__Updated, Update__One__ } from '../../contracts/__domain__.ts';
import { __one__Factory } from '../../domains/__domain__/factories.ts';

test('only staff read and write __words__', async ({ app }) => {
  const data = { type: '__type__', attributes: { name: 'First' } };

  const refused = await app.as('anonymous').http.post('/api/v1/__domain__', { data });
  const created = await app.as('editor').http.post('/api/v1/__domain__', { data });
  const hidden = await app.as('anonymous').http.get('/api/v1/__domain__');
  const listed = await app.as('viewer').http.get('/api/v1/__domain__');

  expect([refused.status, created.status, hidden.status]).toEqual([401, 201, 401]);
  expect(listed.body).toMatchObject({ data: [data] });
});

test('an update publishes what changed', async ({ app }) => {
  const { id } = await app.create(__one__Factory, { name: 'Old' });

  await app.command(Update__One__, { id, name: 'New' });

  expect(app.published(__One__Updated)).toMatchObject([{ id, changes: { name: { from: 'Old', to: 'New' } } }]);
});

test('a deleted __word__ is hidden until it is restored', async ({ app }) => {
  const { id } = await app.create(__one__Factory);

  await app.command(Delete__One__, { id });
  expect(await app.query(List__Many__, {})).toMatchObject({ total: 0 });

  await app.command(Restore__One__, { id });
  expect(await app.query(List__Many__, {})).toMatchObject({ items: [{ id }] });
});
