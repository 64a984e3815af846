import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository, serve, shelfline } from '../support/processes.ts';
import { projectWith } from './project.ts';

test('the example in the docs works in an outside project', { timeout: 120_000 }, async () => {
  const [, source] = /^```ts\n(.*?)^```$/ms.exec(readFileSync(join(repository, 'docs/attachments.md'), 'utf8'));
  const cwd = projectWith('warranties', source);
  const key = 'a-key-that-is-long-enough-to-pass';
  const { url } = await serve({ cwd, env: { SHELFLINE_ADMIN_KEY: key } });
  const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
  for (const warrantyMonths of [24, 12, 36]) {
    const body = JSON.stringify({ data: { type: 'products', attributes: { name: 'Kettle', warrantyMonths } } });
    await fetch(`${url}/api/v1/products`, { method: 'POST', headers, body });
  }

  const query = 'filter[warrantyMonths][min]=24&sort=-warrantyMonths&facets=warrantyMonths';
  const { data, meta } = await (await fetch(`${url}/api/v1/products?${query}`, { headers })).json();
  expect(data.map(({ attributes }) => attributes.warrantyMonths)).toEqual([36, 24]);
  expect(meta.facets).toEqual({ warrantyMonths: { min: 12, max: 36 } });

  const { stdout } = await shelfline(['routes', '--attached'], { cwd });
  expect(stdout).toMatch(/^categories.productsCount +products +integer +anyone +read-only +-$/m);
  expect(stdout).toMatch(
    /^products.warrantyMonths +warranties +number +anyone +warranties.set +filter\[warrantyMonths\] /m,
  );
});
