const blocks =
  'address|article|aside|blockquote|caption|col|colgroup|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|' +
  'h[1-6]|header|hgroup|hr|legend|li|menu|nav|ol|p|section|summary|table|tbody|td|tfoot|th|thead|tr|ul';
const attributes = '(?=[\\s/>])[^<>"]*(?:"[^"]*"[^<>"]*)*>';

/** An element whose content must stay as it is runs to its closing tag, or to the end. */
const verbatim = (names: string) => `<(?<element>${names})(?=[\\s/>]).*?(?:</\\k<element>>|$)`;

const boundary = new RegExp(`${verbatim('pre|script|style')}|</?(?<name>${blocks})${attributes}`, 'gis');
const unbreakable = new RegExp(
  `${verbatim('video|audio|object|svg|math|select|textarea')}|<[a-z]+\\s+[\\w-]+=[^<>]*>`,
  'gis',
);
const formatting = new RegExp(`<(/?)(a|b|strong|i|em|u|s|span|small|font)${attributes}`, 'gi');
const maxCarriedTags = 4;
const maxCarriedLength = 300;

/** As in WordPress, an empty line parts paragraphs, and any other line break in running text is a `<br>`. */
export function withParagraphs(text: string): string {
  let html = '';
  let done = 0;
  let justOpened: string | undefined;
  for (const tag of text.matchAll(boundary)) {
    html += layOut(text.slice(done, tag.index), justOpened) + tag[0];
    done = tag.index + tag[0].length;
    const name = tag.groups?.name?.toLowerCase();
    justOpened = tag[0].startsWith('</') || name === 'hr' ? undefined : name;
  }
  return html + layOut(text.slice(done), justOpened);
}

/** Lays out the text between two block tags. `parent` is the first of them, if it opens an element. */
function layOut(run: string, parent: string | undefined): string {
  if (isBlank(run)) return run && '\n';
  const paragraphs = carryFormatting(paragraphsOf(run));
  if (parent === 'p') return paragraphs.join('</p>\n<p>');
  if (parent && /^(h\d|summary|legend)$/.test(parent)) return paragraphs.join('<br>\n');
  if (parent && parent !== 'blockquote' && paragraphs.length === 1) return paragraphs.join('');
  // A link's tags around a block are no paragraph.
  return paragraphs.map((inner) => (isBlank(inner.replace(formatting, '')) ? inner : `<p>${inner}</p>`)).join('\n');
}

/** A no-break space is no blank: it is how the editor keeps an empty paragraph. */
const isBlank = (text: string) => !/[^ \t\n]/.test(text);

function paragraphsOf(run: string): string[] {
  const lines = run
    .replace(unbreakable, (markup) => markup.replaceAll('\n', ' '))
    .replace(/<br ?\/?>\s*<br ?\/?>/gi, '\n\n')
    .replace(/<br ?\/?>[ \t]*\n/gi, '\n')
    .split('\n');
  const paragraphs: string[][] = [[]];
  for (const line of lines) {
    if (isBlank(line)) paragraphs.push([]);
    else paragraphs.at(-1)?.push(line.trim() || '&nbsp;');
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0).map((paragraph) => paragraph.join('<br>\n'));
}

/** A browser carries bold text on into the next paragraph, but the sanitiser would end it with the first. */
function carryFormatting(paragraphs: readonly string[]): readonly string[] {
  if (paragraphs.length === 1) return paragraphs;
  let carried = '';
  return paragraphs.map((paragraph) => {
    const whole = carried + paragraph;
    const open: RegExpExecArray[] = [];
    for (const tag of whole.matchAll(formatting)) {
      if (!tag[1]) open.push(tag);
      else if (open.at(-1)?.[2] === tag[2]) open.pop();
    }
    carried = open.map(([tag]) => tag).join('');
    if (open.length > maxCarriedTags || carried.length > maxCarriedLength) carried = '';
    return whole;
  });
}
