import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { ByteSource } from 'shelfline/contracts';
import { UnreadableFile } from '../findings.ts';

const pieceBytes = 64 * 1024;

export const saveAsTable = 'Save it as .xlsx, or as CSV in UTF-8, and import that';

const otherKinds: readonly (readonly [start: RegExp, message: string])[] = [
  [/^\s*%PDF-/, 'This is a PDF. Import a CSV file, an .xlsx workbook or a category list'],
  [/^\xd0\xcf\cQ\xe0/, `This is an old .xls workbook, or one with a password. ${saveAsTable}`],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, `This is an OpenDocument file, such as .ods. ${saveAsTable}`],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*|\0{3}.ftyp(heic|avif))/s,
    'This is an image. Import a CSV file, an .xlsx workbook or a category list',
  ],
  [/^([^ -\xff]\x8b\cH|7z\xbc\xaf|Rar!\cZ|\xfd7zXZ)/, 'This is an archive. Unpack it, and import the file inside'],
  [
    /^(\xef\xbb\xbf)?\s*(<\?[^<>]*>\s*)*<(rss|feed)[\s>]/,
    'This is a feed, and not an export. In WordPress, use Export under Tools',
  ],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, `This is a web page or XML. ${saveAsTable}`],
];

/** Whatever sizes the source gives, pieces are big enough to recognise a file by, and small enough not to block. */
export async function* evenPieces(source: ByteSource): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of source.open()) {
    rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (; rest.length >= pieceBytes; rest = rest.subarray(pieceBytes)) {
      yield rest.subarray(0, pieceBytes);
      await yieldToEventLoop();
    }
  }
  if (rest.length > 0) yield rest;
}

export async function firstPiece(source: ByteSource): Promise<Buffer> {
  for await (const piece of evenPieces(source)) return piece;
  return Buffer.alloc(0);
}

/** The first piece as text, good for finding ASCII in any encoding. */
export const startOf = async (source: ByteSource) => (await firstPiece(source)).toString('latin1').replaceAll('\0', '');

export function tooLarge(subject: string, maxBytes: number): UnreadableFile {
  const limit = maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MB` : `${maxBytes} bytes`;
  return new UnreadableFile(
    `${subject} is larger than the limit of ${limit}. Split it, or raise SHELFLINE_TRANSFER_MAX_FILE_BYTES`,
  );
}

interface Inspection {
  readonly isZip: boolean;
  /** Whether it is WordPress's XML export. */
  readonly isWxr: boolean;
  readonly size: number;
}

/** Refuses what cannot be imported, by its first bytes and its size, before anything is decoded. */
export async function inspect(source: ByteSource, maxBytes: number): Promise<Inspection> {
  const start = (await firstPiece(source)).toString('latin1', 0, 512);
  const isZip = /^PK(\cC\cD|\cE\cF)/.test(start);
  const isWxr = !isZip && /<rss\s[^<>]*=\s*["']https?:\/\/wordpress\.org\/export\//.test(await startOf(source));
  const [, refusal] = otherKinds.find(([signature]) => signature.test(start)) ?? [];
  if (refusal && !isWxr) throw new UnreadableFile(refusal);

  if ((source.size ?? 0) > maxBytes) throw tooLarge('The file', maxBytes);
  let size = 0;
  for await (const chunk of source.open()) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge('The file', maxBytes);
  }
  return { isZip, isWxr, size };
}
