import { parse } from './markup.ts';
import { attributesOf, type Origin, readOrigin } from './rich-text-elements.ts';

/** The attributes that the editor changes. The others are as they were loaded. */
const edited = ['href', 'colspan', 'rowspan'];

const originOf = (element: Element | null) => readOrigin(element?.getAttribute('data-origin') ?? null);

const isBare = (element: Element | null) => element?.localName === 'p' && originOf(element)?.tag === '';

/** Bare text beside more of it has been split by the user, and takes paragraphs to stay apart. */
const staysBare = (element: Element | null) =>
  !!element && isBare(element) && !isBare(element.previousElementSibling) && !isBare(element.nextElementSibling);

function attributesFor(element: Element, origin: Origin | undefined) {
  const own = attributesOf(element);
  const all = { ...(origin ? origin.attributes : element.matches('table') ? {} : own) };
  for (const name of edited) {
    const value = own[name];
    if (value !== undefined && (name in all || name === 'href' || value !== '1')) all[name] = value;
    if (!origin && name !== 'href' && value === '1') delete all[name];
  }
  return all;
}

/** The editor's HTML, with each element as it was before `loaded`. */
export function written(html: string): string {
  const body = parse(html);

  function make(tag: string, attributes: Origin['attributes'], children: readonly Node[]) {
    const element = body.ownerDocument.createElement(tag);
    for (const [name, value] of Object.entries(attributes ?? {}))
      if (/^[a-z][\w-]*$/.test(name)) element.setAttribute(name, value);
    for (const child of children) element.append(child);
    return element;
  }
  const inside = (element: Element) => [...element.childNodes].flatMap(convert);
  const isCaption = (element: Element | null) =>
    originOf(element)?.tag === 'caption' && !!element?.nextElementSibling?.matches('table');

  function tableParts(table: HTMLTableElement): Node[] {
    const before = table.previousElementSibling;
    const parts = [...parse(`<table>${originOf(table)?.html ?? ''}</table>`).querySelectorAll('colgroup')] as Element[];
    if (before && isCaption(before)) parts.unshift(make('caption', originOf(before)?.attributes, inside(before)));
    let open: { serial: number | undefined; element: Element } | undefined;
    for (const row of table.rows) {
      const section = originOf(row)?.section;
      if (!open || (section && section.serial !== open.serial)) {
        open = { serial: section?.serial, element: make(section?.tag || 'tbody', section?.attributes, []) };
        parts.push(open.element);
      }
      open.element.append(...convert(row));
    }
    return parts;
  }

  function convert(node: Node): Node[] {
    if (!(node instanceof Element)) return [node.cloneNode()];
    const origin = originOf(node);
    if (origin?.as === 'embed') return [...parse(origin.html ?? '').childNodes];
    if (isCaption(node)) return [];
    if (staysBare(node)) return inside(node);
    if (origin?.as === 'br' && !origin.tag) {
      const line = node.closest('p');
      if (staysBare(line) && line?.parentElement === body) return [body.ownerDocument.createTextNode('\n')];
    }
    const tag = (origin?.as === node.localName && origin.tag !== 'caption' && origin.tag) || node.localName;
    return [make(tag, attributesFor(node, origin), node instanceof HTMLTableElement ? tableParts(node) : inside(node))];
  }

  const result = make('div', {}, inside(body)).innerHTML;
  return result === '<p></p>' ? '' : result;
}
