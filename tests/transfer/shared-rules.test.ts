import { GetAllCategories } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { catalog, importing, places } from './files.ts';

test("a publishing date without a zone is in the store's", async ({ start }) => {
  const app = await start({ config: { timeZone: 'Europe/Paris' } });
  const rows = ['A,1,2030-07-01', 'B,1,2030-01-31 09:00', 'C,1,2030-01-31T09:00:00Z', 'D,1,1/2/2030', 'E,1,13/2/2030'];

  const { warnings } = await importing(app, ['name,price,published at,status', ...rows.map((row) => `${row},draft`)]);

  expect((await catalog(app)).map(({ publishedAt }) => publishedAt.slice(5, 16))).toEqual([
    '06-30T22:00',
    '01-31T08:00',
    '01-31T09:00',
    '01-31T23:00',
    '02-12T23:00',
  ]);
  expect(warnings).toMatchObject([{ row: 3, message: expect.stringContaining('Europe/Paris') }]);
});

test("an inventory file's quantities are rounded on request", async ({ app }) => {
  await importing(app, [
    'Handle,Title,Variant SKU,Variant Price,Variant Inventory Qty',
    'rope,Rope,ROPE,5,1',
    'tape,Tape,TAPE,2,1',
  ]);
  const file = [
    'Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO,Warehouse,Shop',
    'rope,Rope,Title,Default Title,ROPE,,,2.5,4',
    'tape,Tape,Title,Default Title,TAPE,,,1,1',
  ];

  expect((await importing(app, file)).errors).toMatchObject([{ message: expect.stringContaining('--round') }]);
  expect(places((await importing(app, file, { round: true })).warnings)).toEqual([[2, 'Warehouse']]);
  expect(await catalog(app)).toMatchObject([{ variants: [{ stock: 7 }] }, { variants: [{ stock: 2 }] }]);
});

test('a control character, a no-break space or a Unicode form makes no twin category', async ({ app }) => {
  const spellings = ['Café mugs', 'Cafe\u0301 mugs', 'Café\u00a0mugs', 'Café\tmugs'];

  for (const [index, name] of spellings.entries()) {
    const report = await importing(app, ['name,price,status,category', `Mug ${index},1,draft,"${name}"`]);
    expect(report.errors).toEqual([]);
    expect(places(report.warnings)).toEqual(name.includes('\t') ? [[2, 'category']] : []);
  }

  expect(await app.query(GetAllCategories, {})).toMatchObject([{ name: 'Café mugs' }]);
});
