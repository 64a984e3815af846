import iconv from 'iconv-lite';
import type { ByteSource } from 'shelfline/contracts';
import { UnreadableFile } from '../findings.ts';
import { evenPieces } from './bytes.ts';

/** A file's text, piece by piece. Each call starts again from the beginning. */
export type Text = () => AsyncIterable<string>;

export interface Encoding {
  readonly name: string;
  /** The bytes before the text: a byte-order mark, and the white space that some shops' plugins print before it. */
  readonly skip: number;
}

export const maxRowLength = 16_000_000;

export const notIn = (encoding: string, where = '') =>
  new UnreadableFile(
    `${where || 'This file'} holds bytes that are not ${encoding}. ` +
      'The file is damaged, mixes encodings, or is in another encoding, which you can set (--encoding)',
  );

/** Gives a function that decodes the next bytes, or without any the last, and throws at an invalid one. */
function strictDecoder(name: string): (bytes?: Buffer) => string {
  if (/^utf-(8|16le|16be)$/.test(name)) {
    const decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
    return (bytes) => {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch {
        throw notIn(name.toUpperCase());
      }
    };
  }
  const decoder = iconv.getDecoder(name);
  return (bytes) => {
    const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? '';
    if (text.includes('\uFFFD')) throw notIn(name);
    return text;
  };
}

/** The one place where bytes become text. */
export function decode(source: ByteSource, { name, skip }: Encoding = { name: 'utf-8', skip: 0 }): Text {
  return async function* () {
    const next = strictDecoder(name);
    let first = true;
    for await (const bytes of evenPieces(source)) {
      const text = first ? next(bytes.subarray(skip)).replace(/^\s*\uFEFF/, '') : next(bytes);
      // DOS ended its files with Ctrl-Z, and some exporters still do.
      yield text.endsWith('\x1a') ? text.slice(0, -1) : text;
      first = false;
    }
    yield next();
  };
}

export async function* linesOf(text: Text): AsyncGenerator<string> {
  let rest = '';
  let afterReturn = false;
  for await (const piece of text()) {
    // A carriage return at the end of a piece may be half of a line ending.
    const lines = (afterReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    if (piece) afterReturn = piece.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    if (rest.length > maxRowLength)
      throw new UnreadableFile('A line of this file is longer than 16 million characters');
    yield* lines;
  }
  if (rest) yield rest;
}
