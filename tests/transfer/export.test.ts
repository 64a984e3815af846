import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import {
  CreateCategory,
  CreateProduct,
  DeleteProduct,
  ExportCatalog,
  FindProducts,
  SaveProducts,
  ScanProducts,
  UpdateCategory,
  UpdateProduct,
} from 'shelfline/contracts';
import { swapHandler, test } from 'shelfline/testing';
import { expect, onTestFinished } from 'vitest';
import { writeOutput } from '../../src/toolkit/output.ts';
import { launcherFor } from '../support/processes.ts';
import { scratchDatabase } from '../support/scratch.ts';
import { contents, exported, rowsOf, workbook } from './exports.ts';
import { counts, importing } from './files.ts';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'shelfline-export-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a viewer downloads drafts too, but not what is deleted', async ({ app }) => {
  await app.command(CreateProduct, { name: '=Mug', sku: '007', price: 5 });
  await app.command(DeleteProduct, { id: (await app.command(CreateProduct, { name: 'Cup' })).id });
  const { http } = app.as('viewer');

  const { headers, text } = await http.get('/api/v1/export');

  expect(headers['content-disposition']).toContain('attachment');
  expect(rowsOf(text)).toMatchObject([{ name: "'=Mug", sku: "'007", price: '5.00', currency: 'USD', status: 'draft' }]);
  expect((await http.get('/api/v1/export?format=shopify')).text).toMatch(/^Handle,Title/);
  expect((await http.get('/api/v1/export?format=pdf')).status).toBe(400);
});

test('a failure midway is an error, and no part of a file', async ({ start }) => {
  const app = await start({ swaps: [swapHandler(ScanProducts, () => Promise.reject(new Error('The disk failed')))] });

  const { status, headers } = await app.http.get('/api/v1/export');

  expect([status, headers['content-disposition']]).toEqual([500, undefined]);
});

test.for(['the default store', 'a lasting store'])(
  'an export is one moment of %s, and holds up no write',
  async (kind, { start }) => {
    const [reached, written] = [Promise.withResolvers(), Promise.withResolvers()];
    const ids = [];
    async function scan(_input, { query }) {
      reached.resolve();
      await written.promise;
      return { items: await query(FindProducts, { ids }), next: null };
    }
    const config = kind === 'a lasting store' ? { database: scratchDatabase() } : {};
    const app = await start({ config, swaps: [swapHandler(ScanProducts, scan)] });
    ids.push((await app.command(CreateProduct, { name: 'Mug', stock: 43 })).id);

    const exporting = app.query(ExportCatalog, {});
    await reached.promise;
    await app.command(UpdateProduct, { id: ids[0], name: 'Cup', stock: 0 });
    written.resolve();
    const { text } = await exporting;

    expect(rowsOf((await Array.fromAsync(text)).join(''))).toMatchObject([{ name: 'Mug', stock: '43' }]);
    expect(rowsOf((await exported(app)).text)).toMatchObject([{ name: 'Cup', stock: '0' }]);
  },
);

test("an export takes the list's filters, those on custom fields too", async ({ app }) => {
  const many = Array.from({ length: 250 }, (_, index) => `P${index},Acme,Home,`);
  await importing(app, ['name,brand,category,custom.fabric', ...many, 'Coat,Other,Home,wool'], { createFields: true });
  const get = (query) => app.as('viewer').http.get(`/api/v1/export?${query}`);
  const names = async (query) => rowsOf((await get(query)).text).map(({ name }) => name);

  expect(await names('filter[brand]=Acme')).toEqual(many.map((line) => line.split(',')[0]));
  expect(await names('filter[custom][fabric]=wool')).toEqual(['Coat']);
  expect(await names('filter[search]=coat&filter[inStock]=true&filter[brand]=Acme')).toEqual([]);
  for (const parameter of ['filter[minPrice]', 'filter[colour]', 'filter[status]'])
    expect((await get(`${parameter}=deleted`)).body.errors).toMatchObject([{ status: '400', source: { parameter } }]);
});

test('a workbook holds text as text, and amounts as numbers', async ({ app }) => {
  await app.command(CreateProduct, { name: '=Mug', sku: '007', price: 5.5 });

  const { headers } = await app.http.get('/api/v1/export?format=xlsx');
  const sheet = strFromU8(unzipSync(await workbook(app))['xl/worksheets/sheet1.xml']);

  expect(headers['content-disposition']).toContain('catalog.xlsx');
  for (const part of ['>=Mug</t>', '>007</t>', '<v>5.5</v>']) expect(sheet).toContain(part);
});

test('a store with another currency refuses the file', async ({ app, start }) => {
  await app.command(CreateProduct, { name: 'Mug', price: 5 });
  const other = await start({ config: { settings: { products: { currency: 'EUR' } } } });

  const report = await importing(other, (await exported(app)).text, { skipInvalid: true });

  expect(report).toMatchObject({
    refused: true,
    errors: [{ column: 'currency', message: expect.stringMatching(/USD.*EUR/) }],
  });
});

test('an export brings back the fields and the order of categories, also of two with one name', async ({ app }) => {
  const made = [];
  for (const name of ['Sale', 'Sale', 'Toys']) made.push(await app.command(CreateCategory, { name, icon: 'tag' }));
  await app.command(CreateProduct, { name: 'Mug', categoryIds: [made[1].id] });
  const [before, { text }] = [await contents(app), await exported(app)];
  expect(rowsOf(text).at(-1).categories).toBe('Sale [2]');
  await app.command(UpdateCategory, { id: made[1].id, position: 0 });
  await app.command(UpdateCategory, { id: made[2].id, slug: 'games', icon: null, description: 'New' });

  expect(await importing(app, text)).toMatchObject({ categories: counts(0, 3), products: counts(0, 0, 1) });
  expect(await contents(app)).toEqual(before);
});

test("Shopify's format says what it cannot hold", async ({ app }) => {
  const ids = [];
  for (const name of ['Shirts', 'Sale', 'Empty']) ids.push((await app.command(CreateCategory, { name })).id);
  const variants = ['x', 'y'].map((D) => ({ price: 1, stock: 2, options: { A: 'a', B: 'b', C: 'c', D } }));
  const properties = { Origin: 'Peru', 'Cost per item [a / b / c / y]': '0.40' };
  await app.command(SaveProducts, {
    products: [{ name: 'Shirt', categoryIds: ids.slice(0, 2), variants, properties }],
  });

  const { text, omissions } = await exported(app, 'shopify');

  expect(rowsOf(text)).toMatchObject([
    {
      Handle: 'shirt',
      Type: 'Shirts',
      Status: 'draft',
      'Option3 Name': 'C / D',
      'Variant Inventory Tracker': 'shopify',
    },
    { Handle: 'shirt', Title: '', 'Option3 Value': 'c / y', 'Cost per item': '0.40' },
  ]);
  expect(omissions.map(({ message, examples }) => `${message} ${examples}`)).toEqual(
    [
      /^A category's slug.* shirts,sale,empty$/,
      /one category.* shirt$/,
      /three options.* shirt$/,
      /^Properties.* shirt$/,
      /^Categories.* sale,empty$/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('a failure leaves the old file, and nothing beside it', async () => {
  const folder = scratch();
  writeFileSync(join(folder, 'out.csv'), 'old');
  async function* failing() {
    yield 'new';
    throw new Error('The disk failed');
  }

  await expect(writeOutput(join(folder, 'out.csv'), failing())).rejects.toThrow('The disk failed');

  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['old']);
});

test('the command writes the file to standard output, and omissions to standard error', () => {
  const cwd = scratch();
  const env = { PATH: process.env.PATH, SHELFLINE_DATABASE: scratchDatabase() };
  const run = (...args) => spawnSync(process.execPath, [launcherFor(cwd), ...args], { cwd, env, encoding: 'utf8' });
  writeFileSync(join(cwd, 'in.csv'), 'name,price,Origin\nMug,5,Peru');
  run('import', 'in.csv');
  run('export', '--output', 'out.xlsx', '--filter', 'inStock=true', '--filter', 'maxPrice=5');
  expect(run('import', 'out.xlsx', '--keep-newer').stdout).toMatch(/Products +0 created, 0 updated, 1 unchanged/);

  expect(rowsOf(run('export').stdout)).toMatchObject([{ name: 'Mug', properties: 'Origin: Peru' }]);
  expect(run('export', '--format', 'shopify', '--output', 'out.csv')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/Properties.*: mug/),
  });
  expect(rowsOf(readFileSync(join(cwd, 'out.csv')))).toMatchObject([{ Title: 'Mug' }]);
  expect(run('export', '--output', 'absent/out.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no such folder'),
  });
});
