import { decodeHTMLStrict } from 'entities/decode';
import { escapeUTF8 } from 'entities/escape';
import type { ByteSource } from 'shelfline/contracts';
import { type Findings, UnreadableFile, wholeFile } from '../findings.ts';
import { startOf } from '../reading/bytes.ts';
import { detectEncoding } from '../reading/encoding.ts';
import { decode, maxRowLength, type Text } from '../reading/text.ts';

export interface XmlText {
  readonly text: Text;
  /** How many lines of the file stand before the text. */
  readonly skippedLines: number;
}

export const tooLong = (line: number | null) =>
  new UnreadableFile('An item of this export is longer than 16 million characters', line);

const forbidden = /[^\P{Cc}\t\n\r\x7f-\x9f]|[\uFFFE\uFFFF]/gu;

/** The file's XML, without the faults that WordPress and its plugins are known to write. */
export async function xmlTextOf(source: ByteSource, findings: Findings, asked?: string): Promise<XmlText> {
  const raw = decode(source, await detectEncoding(source, findings, asked ?? declaredEncoding(await startOf(source))));
  let before = '';
  for await (const piece of raw()) {
    before = piece.slice(0, Math.max(0, piece.search(/<\?xml\s|<!DOCTYPE\s+rss|<rss\s/)));
    break;
  }
  if (before.replace(/<!--.*?-->/gs, '').trim()) findings.warn(wholeFile, 'The text before the XML is left out');
  return { text: () => mended(raw(), before.length, findings), skippedLines: before.split('\n').length - 1 };
}

/** An editor that saves in another encoding leaves the declaration as it was, so the bytes decide among Unicode's. */
function declaredEncoding(start: string): string | undefined {
  const name = /<\?xml\s[^>]*encoding\s*=\s*["']([\w.:-]{1,40})/.exec(start)?.[1];
  if (!name || /^(utf|(us-)?ascii)/i.test(name)) return undefined;
  return /^(iso-8859-1|latin-?1)$/i.test(name) ? 'windows-1252' : name;
}

/** Drops control characters, and outside CDATA spells HTML's entities and a bare `&` as XML does. */
async function* mended(pieces: AsyncIterable<string>, skip: number, findings: Findings): AsyncGenerator<string> {
  let inCdata = false;
  const mend = (text: string) =>
    text
      .replace(/<!\[CDATA\[|\]\]>|&(?:#?\w{1,32};)?/g, (found) => {
        if (found[0] === '&') return inCdata ? found : escapeUTF8(decodeHTMLStrict(found));
        inCdata = found[0] === '<';
        return found;
      })
      .replace(forbidden, (character) => {
        findings.warn(wholeFile, 'Control characters, which XML does not allow, are removed');
        return /\s/.test(character) ? ' ' : '';
      });

  let rest = '';
  let start = skip;
  for await (const piece of pieces) {
    // Nothing that is mended has a `>` inside it.
    const end = Math.max(start, piece.lastIndexOf('>') + 1);
    if (end > 0) yield mend(rest + piece.slice(start, end));
    rest = (end > 0 ? '' : rest) + piece.slice(end);
    start = 0;
    if (rest.length > maxRowLength) throw tooLong(null);
  }
  yield mend(rest);
}
