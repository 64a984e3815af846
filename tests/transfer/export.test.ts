import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  CreateCategory,
  CreateProduct,
  DeleteProduct,
  ExportCatalog,
  SaveProducts,
  ScanProducts,
  UpdateCategory,
} from 'shelfline/contracts';
import { swapHandler, test } from 'shelfline/testing';
import { expect, onTestFinished } from 'vitest';
import { writeOutput } from '../../src/toolkit/output.ts';
import { scratchDatabase } from '../support/scratch.ts';
import { contents, exported, rowsOf } from './exports.ts';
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

test('a failure midway breaks the download', async ({ start }) => {
  const { promise: received, resolve } = Promise.withResolvers();
  const app = await start({
    swaps: [swapHandler(ScanProducts, () => received.then(() => Promise.reject(new Error('The disk failed'))))],
  });

  const response = await fetch(`${await app.listen()}/api/v1/export`, {
    headers: { authorization: `Bearer ${app.key}` },
  });
  resolve();

  await expect(response.text()).rejects.toThrow('terminated');
});

test('the store is read only as the file is, and writes go on meanwhile', async ({ app }) => {
  await app.command(SaveProducts, { products: Array.from({ length: 450 }, (_, index) => ({ name: `P${index}` })) });
  const pieces = (await app.query(ExportCatalog, {})).text[Symbol.asyncIterator]();
  let text = (await pieces.next()).value + (await pieces.next()).value;

  const { id } = await app.command(CreateCategory, { name: 'Late' });
  await app.command(CreateProduct, { name: 'Last', categoryIds: [id] });
  for await (const piece of pieces) text += piece;

  expect(rowsOf(text)).toHaveLength(451);
  expect(rowsOf(text).at(-1)).toMatchObject({ name: 'Last', categories: 'Late' });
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

test('the command writes the file to standard output, and omissions to standard error', { timeout: 60_000 }, () => {
  const cwd = scratch();
  const env = { PATH: process.env.PATH, SHELFLINE_DATABASE: scratchDatabase() };
  const launcher = join(import.meta.dirname, '../../bin/shelfline.js');
  const run = (...args) => spawnSync(process.execPath, [launcher, ...args], { cwd, env, encoding: 'utf8' });
  writeFileSync(join(cwd, 'in.csv'), 'name,price,Origin\nMug,5,Peru');
  run('import', 'in.csv');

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
