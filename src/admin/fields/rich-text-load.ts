import { parse } from './markup.ts';
import { attributesOf, isBlock, isEmbed, isIdle, isSpace, type Origin, phrases } from './rich-text-elements.ts';

const marks: Readonly<Record<string, string>> = {
  b: 'strong',
  strong: 'strong',
  i: 'em',
  em: 'em',
  s: 's',
  del: 's',
  u: 'u',
  code: 'code',
};

const isList = (element: Element | null) =>
  !!element?.matches('ul, ol') &&
  element.children.length > 0 &&
  [...element.childNodes].every((node) => (node instanceof Element ? node.matches('li') : isSpace(node.textContent)));

/** The element of the editor's schema that holds this one. A `div` holds any blocks, and a `span` any text. */
function standInFor(element: Element): string {
  const tag = element.localName;
  if (!isBlock(element)) {
    if (element.matches('a[href]') || !phrases.has(tag)) return tag;
    // Text takes a mark once, and `<em><i>` is two elements.
    const synonym = Object.keys(marks).find((other) => other !== tag && marks[other] === marks[tag]);
    return (!(synonym && element.closest(synonym)) && marks[tag]) || 'span';
  }
  if (element.matches('blockquote, hr, table, tr, th, td') || isList(element)) return tag;
  if (tag === 'li' && isList(element.parentElement)) return tag;
  if ([...element.children].some(isBlock)) return 'div';
  return /^(h\d|pre)$/.test(tag) ? tag : 'p';
}

/** Rewrites HTML in the few elements that the editor has, each with a note of what it was. `written` undoes it. */
export function loaded(html: string): HTMLElement {
  const body = parse(html);
  let serial = 0;

  function make(origin: Origin, children: readonly Node[] = [], attributes: Readonly<Record<string, string>> = {}) {
    const element = body.ownerDocument.createElement(origin.as);
    for (const name of ['href', 'src', 'alt', 'title', 'width', 'height', 'colspan', 'rowspan', 'start', 'type'])
      if (attributes[name] !== undefined) element.setAttribute(name, attributes[name]);
    element.setAttribute('data-origin', JSON.stringify(origin));
    for (const child of children) element.append(child);
    return element;
  }
  const originOf = (element: Element, as: string) => ({
    tag: element.localName,
    as,
    attributes: attributesOf(element),
  });

  /** Outside any element a line break is all that divides the text, so it is shown and kept. */
  const withLines = (text: string) =>
    text
      .split(/(\n)/)
      .map((part) => (part === '\n' ? make({ tag: '', as: 'br' }) : body.ownerDocument.createTextNode(part)));

  function blocksIn(parent: Element): Node[] {
    const groups: (Element | Node[])[] = [];
    for (const node of parent.childNodes) {
      const last = groups.at(-1);
      if (node instanceof Element && isBlock(node)) groups.push(node);
      else if (Array.isArray(last)) last.push(node);
      else groups.push([node]);
    }
    return groups.flatMap((group) => {
      if (!Array.isArray(group)) return convert(group);
      const shown = group.map((node) => (node instanceof Element ? !isIdle(node) : !isSpace(node.textContent)));
      const run = group.slice(shown.indexOf(true), shown.lastIndexOf(true) + 1);
      const content = run.flatMap((node, place) => {
        if (parent !== body || !(node instanceof Text)) return convert(node);
        const text = place === 0 ? node.data.replace(/^[ \t\n]+/, '') : node.data;
        return withLines(place === run.length - 1 ? text.replace(/(?<![ \t\n])[ \t\n]+$/, '') : text);
      });
      return run.length > 0 ? [make({ tag: '', as: 'p' }, content)] : [];
    });
  }

  /** The editor's table has only rows, so the caption stands before it. */
  function table(element: HTMLTableElement): Node[] {
    const parts = [...element.children];
    const rows = parts
      .filter((part) => part.matches('thead, tbody, tfoot'))
      .flatMap((part) => {
        const section = { ...originOf(part, 'tbody'), serial: serial++ };
        return [...part.children].map((row) =>
          make({ ...originOf(row, 'tr'), section }, [...row.children].flatMap(convert)),
        );
      });
    const html = parts.map((part) => (part.matches('colgroup') ? part.outerHTML : '')).join('');
    return [...(element.caption ? convert(element.caption) : []), make({ ...originOf(element, 'table'), html }, rows)];
  }

  function convert(node: Node): Node[] {
    if (!(node instanceof Element)) return [node.cloneNode()];
    if (node instanceof HTMLTableElement) return table(node);
    if (isEmbed(node)) return [make({ tag: node.localName, as: 'embed', html: node.outerHTML })];
    const as = standInFor(node);
    const origin = { ...originOf(node, as), ...(as === 'span' && { serial: serial++ }) };
    const holdsBlocks = /^(div|li|blockquote|td|th)$/.test(as);
    const children = holdsBlocks ? blocksIn(node) : [...node.childNodes].flatMap(convert);
    // The editor would fill it with a paragraph of its own.
    if (holdsBlocks && children.length === 0) children.push(make({ tag: '', as: 'p' }));
    return [make(origin, children, origin.attributes)];
  }

  const root = body.ownerDocument.createElement('div');
  for (const block of blocksIn(body)) root.append(block);
  return root;
}
