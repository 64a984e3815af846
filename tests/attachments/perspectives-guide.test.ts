import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository, serve } from '../support/processes.ts';
import { projectWith } from './project.ts';

test('the perspective in the docs works in an outside project', { timeout: 120_000 }, async () => {
  const [, source] = /^```ts\n(.*?)^```$/ms.exec(readFileSync(join(repository, 'docs/perspectives.md'), 'utf8'));
  const key = 'a-key-that-is-long-enough-to-pass';
  const { url } = await serve({ cwd: projectWith('units', source), env: { SHELFLINE_ADMIN_KEY: key } });
  const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
  const read = async (path) => (await fetch(`${url}/api/v1${path}`, { headers })).json();
  const body = JSON.stringify({ data: { type: 'products', attributes: { name: 'Shelf', summary: '254 cm wide' } } });
  await fetch(`${url}/api/v1/products`, { method: 'POST', headers, body });

  expect((await read('/products?units=imperial')).data[0].attributes).toMatchObject({
    summary: '100.0 in wide',
    perspective: { units: 'imperial' },
  });
  expect((await read('/products')).data[0].attributes.summary).toBe('254 cm wide');
  expect((await read('')).meta.perspectives).toEqual({ units: ['metric', 'imperial'] });
  expect((await read('/openapi.json')).paths['/api/v1/products'].get.parameters.map(({ name }) => name)).toContain(
    'units',
  );
});
