import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { ByteSource } from 'shelfline/contracts';
import { type Findings, quoted, UnreadableFile, wholeFile } from '../findings.ts';
import { evenPieces, firstPiece } from './bytes.ts';
import { type Encoding, notIn } from './text.ts';
import { isWestern } from './western.ts';

const marks = [
  ['utf-8', /^[ \t\r\n]*\xef\xbb\xbf/],
  ['utf-32le', /^\xff\xfe\0\0/],
  ['utf-32be', /^\0\0\xfe\xff/],
  ['utf-16le', /^[ \t\r\n]*\xff\xfe/],
  ['utf-16be', /^[ \t\r\n]*\xfe\xff/],
] as const;

const commonCodePages = ['windows-1252', 'windows-1250', 'windows-1251', 'windows-1254', 'macintosh', 'shift_jis'];
const maxWords = 50_000;

/** What an earlier wrong reading leaves in UTF-8: the replacement character, and `Ã©` for `é`. */
const scars = [Buffer.from('\uFFFD'), Buffer.from([0xc3, 0x83, 0xc2]), Buffer.from('â€')];

/** Settles the encoding from the whole file, so that a byte on its last line counts as much as one on its first. */
export async function detectEncoding(source: ByteSource, findings: Findings, named?: string): Promise<Encoding> {
  const asked = named?.toLowerCase().replace(/^utf[-_]?(8|16|32)[-_]?(le|be|sig|bom)?$/, unicodeName);
  if (asked && !isKnown(asked)) {
    throw new UnreadableFile(`${quoted(asked)} is not a known encoding. Try utf-8, ${commonCodePages.join(', ')}`);
  }
  const start = (await firstPiece(source)).subarray(0, 2048);
  const evident = markOf(start) ?? unmarkedUtf16(start);
  if (evident && asked && !evident.name.startsWith(asked)) {
    findings.warn(
      wholeFile,
      `The file is in ${evident.name.toUpperCase()}, so the encoding that was set (--encoding) is not used`,
    );
  }
  if (evident && evident.name !== 'utf-8') return evident;
  const name = evident?.name ?? asked;
  if (!name?.match(/^utf-(16|32)/) && /^[^\n]*\0/.test(start.toString('latin1'))) {
    throw new UnreadableFile('This is not a text file. Import a CSV file, an .xlsx workbook or a category list');
  }

  const { valid, ascii, scarred } = await checkUtf8(source);
  if (name && name !== 'utf-8') {
    if (valid && !ascii) findings.warn(wholeFile, `The file looks like UTF-8, but is read as ${name}, as asked`);
    return { name, skip: 0 };
  }
  if (!valid) return codePageOf(await oddWords(source), name === 'utf-8', findings);
  if (scarred)
    findings.warn(wholeFile, 'Some letters look garbled in the file itself, such as "Ã©" or "\uFFFD" for "é"');
  return { name: 'utf-8', skip: evident?.skip ?? 0 };
}

const isKnown = (name: string): boolean => iconv.encodingExists(name) && !/^(hex|base64)$/.test(name);

const unicodeName = (_: string, bits: string, order = '') => `utf-${bits}${bits === '8' ? '' : order}`;

function markOf(start: Buffer): Encoding | undefined {
  for (const [name, mark] of marks) {
    const found = mark.exec(start.toString('latin1'));
    if (found) return { name, skip: found[0].length };
  }
  return undefined;
}

/** Separators, digits and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(start: Buffer): Encoding | undefined {
  const zeros = (side: number) => start.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, start.length / 50, 4 * Math.min(even, odd))) return undefined;
  const name = odd > even ? 'utf-16le' : 'utf-16be';
  return /[^\P{Cc}\s]/u.test(new TextDecoder(name).decode(start)) ? undefined : { name, skip: 0 };
}

/** Pieces that end between words, and so never inside a character. */
async function* wholeWords(source: ByteSource): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const piece of evenPieces(source)) {
    const bytes = Buffer.concat([rest, piece]);
    const lastWord = piece.findLastIndex((byte) => byte < 0x41 && byte !== 0x0d) + 1;
    const lastCharacter = piece.findLastIndex((byte) => byte >> 6 !== 2);
    const end = rest.length + (lastWord || Math.max(0, lastCharacter));
    yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}

async function checkUtf8(source: ByteSource) {
  const found = { valid: true, ascii: true, scarred: false };
  for await (const bytes of wholeWords(source)) {
    if (isAscii(bytes)) continue;
    if (!isUtf8(bytes)) return { ...found, valid: false };
    found.ascii = false;
    found.scarred ||= scars.some((scar) => bytes.includes(scar));
  }
  return found;
}

interface Word {
  readonly bytes: Buffer;
  readonly line: number;
}

/** The different words that are not ASCII. Once there are many, only those that are not UTF-8 either. */
async function oddWords(source: ByteSource): Promise<Word[]> {
  const words = new Map<string, Word>();
  let line = 1;
  for await (const piece of wholeWords(source)) {
    for (const [text] of piece.toString('latin1').matchAll(/\r\n?|\n|[A-Za-z\x80-\xff]+/g)) {
      if (text[0] === '\r' || text[0] === '\n') line++;
      else if (/[\x80-\xff]/.test(text) && !words.has(text)) {
        const bytes = Buffer.from(text, 'latin1');
        if (words.size < maxWords || !isUtf8(bytes)) words.set(bytes.toString('latin1'), { bytes, line });
      }
    }
    if (words.size > 2 * maxWords) break;
  }
  return [...words.values()];
}

function codePageOf(words: readonly Word[], mustBeUtf8: boolean, findings: Findings): Encoding {
  const invalid = words.filter(({ bytes }) => !isUtf8(bytes));
  // A few pairs of accents are valid UTF-8 by chance, but not those that start as its common letters and signs do.
  const isMixed = words.some(({ bytes }) => isUtf8(bytes) && /[\xc2-\xc5\xe2]/.test(bytes.toString('latin1')));
  if (mustBeUtf8 || isMixed || invalid.length < words.length / 2) throw notIn('UTF-8', `Line ${invalid[0]?.line ?? 1}`);

  const read = ({ bytes }: Word, name = 'windows-1252') => iconv.decode(bytes, name);
  const doubtful = words.filter((word) => !isWestern(read(word)));
  const example = doubtful.find(({ bytes }) => bytes.length > 3) ?? doubtful[0];
  if (example) {
    const readings = commonCodePages
      .filter((name) => !read(example, name).includes('\uFFFD'))
      .map((name) => `${quoted(read(example, name))} in ${name}`);
    throw new UnreadableFile(
      'This file is not in UTF-8, and does not say what it is in. Set its encoding (--encoding). ' +
        `A word on line ${example.line} reads ${readings.join(', ') || 'well in none of the common ones'}`,
    );
  }
  const examples = words.slice(0, 5).map((word) => quoted(read(word)));
  findings.warn(
    wholeFile,
    `Read as Windows-1252, which gives ${examples.join(', ')}. If that is wrong, set the encoding (--encoding)`,
  );
  return { name: 'windows-1252', skip: 0 };
}
