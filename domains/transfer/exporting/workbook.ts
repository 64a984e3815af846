import { strToU8, Zip, ZipDeflate } from 'fflate';
import { invalid } from 'shelfline/contracts';
import { unguarded } from '../formats/plain-cells.ts';
import { normalHeader } from '../reading/columns.ts';
import type { ColumnKind } from './column-kinds.ts';
import type { Cells, Writing } from './layout.ts';

const maxRows = 1_048_576;
const maxCellLength = 32_767;
/** Excel shows a longer cell that is formatted as text as ####. */
const maxFormattedLength = 255;

const prolog = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const schemas = 'http://schemas.openxmlformats.org';
const main = `xmlns="${schemas}/spreadsheetml/2006/main"`;
const relationTypes = `${schemas}/officeDocument/2006/relationships`;
const sheetPath = 'xl/worksheets/sheet1.xml';

const relations = (targets: Readonly<Record<string, string>>) =>
  `<Relationships xmlns="${schemas}/package/2006/relationships">${Object.entries(targets)
    .map(([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${relationTypes}/${type}" Target="${path}"/>`)
    .join('')}</Relationships>`;
const partType = (path: string, type: string) =>
  `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

const fixedParts = {
  '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${partType('xl/workbook.xml', 'sheet.main')}${partType('xl/styles.xml', 'styles')}${partType(sheetPath, 'worksheet')}</Types>`,
  '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook ${main} xmlns:r="${relationTypes}">
<sheets><sheet name="Catalog" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  // Style 1 is the format "Text", under which an edited 007 stays 007.
  'xl/styles.xml': `<styleSheet ${main}>
<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

const sheetStart = `<worksheet ${main}><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>`;

const lettersOf = (index: number): string =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** What XML cannot hold is spelt `_x000D_`, and so is the underscore of text that looks like that. */
const escaped = (text: string) =>
  text
    .replace(
      /_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\u2028\uFFFE\uFFFF]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');

function cellOf(reference: string, cell: string, isNumber: boolean): string {
  // A number with more digits than a spreadsheet keeps is written as text.
  if (isNumber && /^-?[\d.]{1,15}$/.test(cell)) return `<c r="${reference}"><v>${Number(cell)}</v></c>`;
  // A text cell is never run or converted, so it needs its apostrophe only where an import would miss it.
  const text = /^'[^\s']/.test(cell) ? unguarded(cell) : cell;
  const style = isNumber || text.length > maxFormattedLength ? '' : ' s="1"';
  return `<c r="${reference}"${style} t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

/** An .xlsx workbook of one sheet, piece by piece. */
export async function* workbookOf(
  headers: readonly string[],
  pages: AsyncIterable<Cells[]>,
  kinds: ReadonlyMap<string, ColumnKind>,
  omit: Writing['omit'],
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    ready.push(piece);
  });
  function addPart(path: string): ZipDeflate {
    const part = new ZipDeflate(path, { level: 3 });
    // Equal catalogs give equal files.
    part.mtime = new Date(2000, 0);
    zip.add(part);
    return part;
  }

  const columns = headers.map((header, index) => ({
    header,
    letters: lettersOf(index),
    isNumber: kinds.get(normalHeader(header)) === 'number',
  }));
  let number = 0;
  function rowOf(cells: Cells): string {
    if (++number > maxRows)
      throw invalid('The catalog has more rows than a workbook holds. Export it as CSV', 'format');
    const written = columns.map(({ header, letters, isNumber }) => {
      const cell = String(cells[header] ?? '');
      if (cell.length > maxCellLength)
        omit(String(cells.slug), 'A text is longer than the 32,767 characters that Excel keeps of a cell');
      return cell && cellOf(letters + number, cell, isNumber);
    });
    return `<row r="${number}">${written.join('')}</row>`;
  }

  for (const [path, xml] of Object.entries(fixedParts)) addPart(path).push(strToU8(prolog + xml), true);
  const sheet = addPart(sheetPath);
  sheet.push(strToU8(prolog + sheetStart + rowOf(Object.fromEntries(headers.map((header) => [header, header])))));
  for await (const rows of pages) {
    sheet.push(strToU8(rows.map(rowOf).join('')));
    yield* ready.splice(0);
  }
  sheet.push(strToU8('</sheetData></worksheet>'), true);
  zip.end();
  yield* ready;
}
