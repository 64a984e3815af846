import { problemWith } from 'shelfline';
import type { CategoryFile, CategoryPath } from '../drafts.ts';
import { type Findings, quoted } from '../findings.ts';
import { limits } from '../reading/limits.ts';
import { asOneLine } from '../reading/one-line.ts';
import { linesOf, type Text } from '../reading/text.ts';

const pathsPerBatch = 2000;
const googleId = /^\d+\s+[-–—]\s+/;
const range = /^\d+\s+[-–—]\s+\d+\b/;
const shopifyId = /^gid:\/\/\S+\s+:\s+/;
const headerWord = /(^|[,;\t])\s*"?(id|sku|name|title|handle|price|category)"?\s*($|[,;\t])/i;

const isProse = (line: string) => /`|^[>|*-]/.test(line) || (!line.includes('>') && /[.:!?]$|.{100}/.test(line));

/** A spreadsheet that saves a list quotes the lines with commas, and may pad each with separators. */
export function unquoted(line: string): string {
  const cell = line.replace(/^[\s,;]+|(?<![\s,;])[\s,;]+$/g, '');
  return /^"([^"]|"")*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
}

/** `24 - 36 months` is a name. */
const hasGoogleId = (line: string) => googleId.test(line) && !range.test(line);

const isEntry = (line: string) => line !== '' && !line.startsWith('#');

/** Tells a list from prose, markup and tables by its first lines, trimmed and not empty. */
export function isCategoryList(lines: readonly string[]): boolean {
  const entries = lines.filter(isEntry);
  const [first] = entries;
  if (first === undefined || /^[<{["]/.test(first)) return false;
  if (entries.every((line) => hasGoogleId(line) || shopifyId.test(line))) return true;
  if (entries.filter(isProse).length > entries.length / 4) return false;
  if (entries.slice(0, 10).some((line) => !line.includes('>') && headerWord.test(line))) return false;

  // Names hold commas too, but only in a table does nearly every line have the separator of the first.
  const separator = /[,;\t]/.exec(first)?.[0];
  const isPath =
    first.includes('>') || entries.some((line) => line.includes('>') && line.split('>')[0]?.trim() === first);
  const separated = separator ? entries.filter((line) => line.includes(separator)).length : 0;
  if (!isPath && (separated > entries.length / 2 || first.split(/[,;\t]/).length > 4)) return false;
  return entries.some((line) => /^[^<]*[^<=-]>/.test(line)) || lines[0]?.startsWith('#') === true;
}

/** Google's form, which a few lines typed in by hand do not undo. */
async function isNumbered(text: Text): Promise<boolean> {
  let majority = 0;
  for await (const untrimmed of linesOf(text)) {
    const line = unquoted(untrimmed);
    if (isEntry(line)) majority += hasGoogleId(line) ? 1 : -1;
  }
  return majority > 0;
}

export function openCategoryList(text: Text, findings: Findings): CategoryFile {
  async function* batches(): AsyncGenerator<CategoryPath[]> {
    const numbered = await isNumbered(text);

    let batch: CategoryPath[] = [];
    let row = 0;
    for await (const untrimmed of linesOf(text)) {
      row++;
      const line = unquoted(untrimmed);
      if (!isEntry(line)) continue;
      if (numbered && !hasGoogleId(line)) {
        findings.warn({ row, column: null }, 'Most lines start with an ID, which is left out. This one is read whole');
      }
      const id = numbered && hasGoogleId(line) ? googleId : shopifyId;
      const path = line
        .replace(id, '')
        .split('>')
        .map((name) => (name.includes('\0') ? name : asOneLine(name.trim(), { row, column: null }, findings)));
      const problem = path.includes('')
        ? `${quoted(line)} has a level with no name`
        : problemWith(path, limits.categoryPath);
      if (problem) findings.error({ row, column: null }, problem);
      else batch.push(path);
      if (batch.length < pathsPerBatch) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  }
  return { format: 'categories', batches };
}
