import { parse } from './markup.ts';
import { attributesOf, isBlock, isEmbed, isIdle, phrases } from './rich-text-elements.ts';

/** The blocks, and each word with the elements around it. How those nest, and the amount of space, make no difference. */
function outlineOf(html: string): string {
  const [parts, words]: [string[], string[]] = [[], []];
  let marked = '';

  function visit(node: Node, marks: readonly string[]) {
    const add = (content: string) => {
      const key = `<${[...new Set(marks)].sort()}>`;
      if (content) parts.push(key === marked ? content : key + content);
      if (content) marked = key;
    };
    if (node instanceof Text) {
      words.push(node.data);
      add(node.data.replace(/[ \t\r\n]/g, ''));
    }
    if (!(node instanceof Element)) return;
    if (isEmbed(node)) return add(node.outerHTML);
    const tag = node.localName + JSON.stringify(Object.entries(attributesOf(node)).sort());
    const isMark = phrases.has(node.localName) && !isBlock(node);
    if (!isMark) add(`<${tag}>`);
    if (!isMark && node.localName !== 'img') words.push(' ');
    for (const child of node.childNodes) visit(child, isMark && !isIdle(node) ? [...marks, tag] : marks);
    if (!isMark) add('</>');
    if (isBlock(node)) words.push(' ');
  }

  visit(parse(html), []);
  return (
    parts.join('') +
    words
      .join('')
      .replace(/[ \t\r\n]+/g, ' ')
      .replace(/^ | $/g, '')
  );
}

/** Whether the two have the same elements, attributes and words, in the same places. */
export const isSameMarkup = (one: string, other: string) => outlineOf(one) === outlineOf(other);

const unitsOf = (html: string): string[] => html.match(/<[a-z/!](?:"[^"]*"|[^">])*>|&#?\w+;|[\s\S]/giu) ?? [];
const isTag = (unit: string) => unit.length > 1 && unit.startsWith('<');
const isGap = (unit = '') => /^[ \t\r\n]$/.test(unit);
const isLetter = (unit: string | undefined) => unit !== undefined && !isTag(unit) && !isGap(unit);

/** Finds a place of one spelling in another, by the letters that come before it. */
function placeIn(source: readonly string[], spelled: readonly string[], place: number): number | undefined {
  const letters = source.flatMap((unit, index) => (isLetter(unit) ? index : []));
  const count = spelled.slice(0, place).filter(isLetter).length;
  if (!isLetter(spelled[place - 1]) && isLetter(spelled[place])) return letters[count];
  let gaps = 0;
  while (isGap(spelled[place - 1 - gaps])) gaps++;
  const last = letters[count - 1];
  if (last === undefined || !isLetter(spelled[place - 1 - gaps])) return undefined;
  let found = last + 1;
  while (gaps-- > 0 && isGap(source[found])) found++;
  return found;
}

/**
 * Makes the change of text from `before` to `after` in `source`, which is another spelling of `before`, and leaves the rest of it
 * to the letter. It gives nothing for a change of markup.
 */
export function withSameEdit(source: string, before: string, after: string): string | undefined {
  if (source === before) return after;
  const [units, old, next] = [unitsOf(source), unitsOf(before), unitsOf(after)];
  const shared = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shared && old[head] === next[head]) head++;
  while (head + tail < shared && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const added = next.slice(head, next.length - tail);
  const [from, to] = [placeIn(units, old, head), placeIn(units, old, old.length - tail)];
  if (from === undefined || to === undefined || [...added, ...units.slice(from, to)].some(isTag)) return undefined;
  const result = [...units.slice(0, from), ...added, ...units.slice(to)].join('');
  return isSameMarkup(result, after) ? result : undefined;
}
