import iconv from 'iconv-lite';
import { ImportFile } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { importing } from './files.ts';
import { cdata, item, postAt, slugsOf, wxr } from './wxr.ts';

const title = 'Чай & хлеб';
const file = wxr([item(1, { title })]);

test.for([
  ['version 1.0', wxr([item(1, { title })], { version: '1.0' })],
  ['version 1.1', wxr([item(1, { title })], { version: '1.1' })],
  ['another prefix', file.replaceAll('wp:', 'w:').replace('xmlns:wp', 'xmlns:w')],
  ['a mark and blank lines', `\uFEFF\n\n${file}`],
  ["PHP's warnings around it", `<br />\n<b>Warning</b>: a & b\n${file}\n<b>Notice</b> & more`],
  ['control characters', file.replace('Чай', 'Ч\x03а\0й').replace('<item>', '<item>&#11;\x1f')],
  ["HTML's entities and a bare ampersand", file.replace(cdata(title), '&CHcy;ай & хлеб')],
  ['a harmless DOCTYPE', file.replace('<rss', '<!DOCTYPE rss SYSTEM "rss.dtd"><rss')],
  ['a declared code page', iconv.encode(file.replace('UTF-8', 'windows-1251'), 'windows-1251')],
  ['UTF-16', iconv.encode(file, 'utf-16')],
])('an export with %s is read', async ([, content], { app }) => {
  expect((await importing(app, content)).errors).toEqual([]);
  expect(await postAt(app, 'post-1')).toMatchObject({ title, published: true });
});

test('markers and entities that straddle two pieces are read whole', async ({ app }) => {
  const content = '&amp; ]]> '.repeat(20_000).trim();
  const bytes = Buffer.from(wxr([item(1, { content })]));

  await app.command(ImportFile, { file: { open: () => [bytes.subarray(0, 7), bytes.subarray(7)] } });

  expect((await postAt(app, 'post-1')).content).toBe(`<p>${content.replaceAll('>', '&gt;')}</p>`);
});

test.for([
  ['cut off', wxr([item(1), item(2)]).slice(0, -60), 4, 'cut off'],
  ['damaged', `\n${wxr([item(1), item(2, { xml: '<a></b>' })])}`, 5, 'The XML is damaged'],
  ['with entities', file.replace('<rss', '<!DOCTYPE rss [<!ENTITY a "b"><!ENTITY c "&a;&a;">]><rss'), 2, 'entities'],
  ['joined to another', `${file}\n${file}`, 6, 'A second export'],
  ['without posts', wxr([item(1, { post_type: 'page' })]), null, 'holds no posts'],
  ['that is a feed', '<?xml version="1.0"?><rss version="2.0"><channel/></rss>', null, 'This is a feed'],
])('a file %s is refused whole', async ([, content, row, cause], { app }) => {
  expect(await importing(app, content, { skipInvalid: true })).toMatchObject({
    refused: true,
    errors: [{ row, message: expect.stringContaining(cause) }],
  });
  expect(await slugsOf(app)).toEqual([]);
});
