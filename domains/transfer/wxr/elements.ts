import { SaxesParser } from 'saxes';
import { quoted, UnreadableFile } from '../findings.ts';
import { maxRowLength } from '../reading/text.ts';
import { tooLong, type XmlText } from './xml-text.ts';

export interface Element {
  /** With the prefix that WordPress gives its namespace, such as `wp:post_id`. */
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  text: string;
}

export const childrenOf = (parent: Element, name: string) => parent.children.filter((child) => child.name === name);

/** Trimmed, and empty if there is no such child. */
export const textOf = (parent: Element, name: string) =>
  parent.children.find((child) => child.name === name)?.text.trim() ?? '';

export const metaOf = (item: Element, key: string) =>
  childrenOf(item, 'wp:postmeta')
    .filter((meta) => textOf(meta, 'wp:meta_key') === key)
    .map((meta) => textOf(meta, 'wp:meta_value'));

const namespaces = [
  ['wp', /wordpress\.org\/export\/[\d.]+\/?$/],
  ['excerpt', /wordpress\.org\/export\/[\d.]+\/excerpt/],
  ['content', /purl\.org\/rss\/1\.0\/modules\/content/],
  ['dc', /purl\.org\/dc\/elements/],
] as const;

function prefixesOf(attributes: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(attributes).flatMap(([name, uri]) => {
      const [usual] = namespaces.find(([, pattern]) => pattern.test(uri)) ?? [];
      return usual && name.startsWith('xmlns:') ? [[name.slice(6), usual] as const] : [];
    }),
  );
}

/** The children of the export's `channel`, one at a time. A comment comes without its content, which can be most of a file. */
export async function* channelOf({ text, skippedLines }: XmlText): AsyncGenerator<Element> {
  const parser = new SaxesParser();
  const line = () => parser.line + skippedLines;
  const open: Element[] = [];
  const ready: Element[] = [];
  let prefixes = new Map<string, string>();
  let hasEnded = false;
  // What is held of the open item ends at the parser's position, and is as long as if it began here.
  let heldFrom = 0;
  let commentFrom = 0;

  parser.on('error', ({ message }) => {
    // Plugins print after the document's end.
    if (hasEnded) return;
    throw new UnreadableFile(`The XML is damaged: ${quoted(message.replace(/^\d+:\d+: |\.$/g, ''))}`, line());
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY'))
      throw new UnreadableFile(
        'The file declares XML entities, which WordPress never does. Remove its DOCTYPE',
        line(),
      );
  });
  parser.on('opentag', ({ name: written, attributes }) => {
    if (hasEnded && written === 'rss')
      throw new UnreadableFile('A second export starts here. Import each from a file of its own', line());
    if (open.length === 0) prefixes = prefixesOf(attributes);
    const name = written.replace(/^[^:]+(?=:)/, (prefix) => prefixes.get(prefix) ?? prefix);
    if (name === 'wp:comment') commentFrom = parser.position;
    open.push({ name, line: line(), attributes, children: [], text: '' });
  });
  const addText = (more: string) => {
    const element = open.length > 2 && open.at(-1);
    if (element) element.text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop();
    if (!element || hasEnded) return;
    if (open.length === 0) hasEnded = true;
    else if (open.length === 2) {
      ready.push(element);
      heldFrom = parser.position;
    } else if (element.name === 'wp:comment') {
      open.at(-1)?.children.push({ ...element, children: [], text: '' });
      heldFrom += parser.position - commentFrom;
    } else open.at(-1)?.children.push(element);
  });

  let length = 0;
  for await (const piece of text()) {
    parser.write(piece);
    length += piece.length;
    if (length - heldFrom > maxRowLength) throw tooLong(open[2]?.line ?? line());
    yield* ready.splice(0);
  }
  if (!hasEnded) throw new UnreadableFile('The file is cut off here. Export it again, in parts if it is large', line());
}
