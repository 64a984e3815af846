import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { sanitizeHtml } from '../../src/toolkit/html.ts';
import { launchChromium } from './admin.ts';

const folder = process.env.SHELFLINE_REAL_DATA;
const files = [
  'shopify/fashion.csv',
  'shopify/jewelry.csv',
  'shopify/new-headers.csv',
  'woocommerce/sample.csv',
  'woocommerce/french.csv',
  'wordpress/theme-test.xml',
];

function textsIn(path) {
  const file = readFileSync(join(folder, path), 'utf8');
  if (path.endsWith('.xml'))
    return [...file.matchAll(/<content:encoded>\s*<!\[CDATA\[(.*?)\]\]>\s*<\/content:encoded>/gs)].map(
      ([, html]) => html,
    );
  return parse(file, { columns: true, bom: true, relax_column_count: true }).flatMap((row) =>
    Object.keys(row).flatMap((name) => (/^(body|(short )?description)/i.test(name) ? row[name] : [])),
  );
}

async function openEditor() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': '"http://localhost/admin/"' },
    resolve: { conditions: ['shelfline-source', 'browser', 'module'] },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      write: false,
      minify: false,
      lib: { entry: 'tests/browser/rich-text-page.tsx', formats: ['iife'], name: 'page' },
    },
  });
  const page = await (await launchChromium()).newPage({ offline: true });
  await page.route('**', (route) => route.abort());
  await page.addScriptTag({ content: output[0].code });
  await page.getByRole('textbox').waitFor();
  return page;
}

test.skipIf(!folder)('the edit of one word changes nothing else in real descriptions and posts', async () => {
  const page = await openEditor();
  for (const path of files) {
    const texts = [...new Set(textsIn(path).map(sanitizeHtml))].filter((html) => /(^|>)[^<]*\p{L}{3}/u.test(html));
    const edited = await page.evaluate((all) => all.map((html) => globalThis.typeInto(html, 'ǂ')), texts);
    const asSource = texts.filter((_, place) => edited[place] === null);
    const isKept = (html, result) => result === null || (result !== html && result.replace('ǂ', '') === html);
    const changed = texts.filter((html, place) => !isKept(html, edited[place]));
    expect.soft(changed.length, path).toBe(0);
    expect.soft(asSource.length, path).toBeLessThan(texts.length / 10);
  }
});
