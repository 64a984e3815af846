const names = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

// The elements of docs/html.md, by how the editor holds them.
export const blocks = names(`p h1 h2 h3 h4 h5 h6 hgroup div blockquote pre hr figure figcaption details summary address
  article aside header footer main nav section ul ol menu li dl dt dd table caption colgroup col thead tbody tfoot tr th td`);
export const phrases =
  names(`a b strong i em u s del ins mark small sub sup span q cite abbr dfn data time code kbd samp
  var bdi bdo ruby rb rp rt rtc`);
export const embeds = names('iframe video audio picture wbr');

const anyBlock = [...blocks].join();

/** A link around a figure stands among blocks, as the figure would. */
export const isBlock = (node: Node) =>
  node instanceof Element &&
  (blocks.has(node.localName) || (phrases.has(node.localName) && node.querySelector(anyBlock) !== null));

export const isSpace = (text: string | null) => /^[ \t\r\n]*$/.test(text ?? '');

/** Such as `<b></b>`, which shows nothing and says nothing. */
export const isIdle = (element: Element): boolean =>
  phrases.has(element.localName) &&
  !element.hasAttributes() &&
  isSpace(element.textContent) &&
  [...element.children].every(isIdle);

/** It is kept whole: a player, or a marker with no content such as `<a name="top"></a>`. */
export const isEmbed = (element: Element) =>
  embeds.has(element.localName) ||
  (phrases.has(element.localName) &&
    element.hasAttributes() &&
    !element.firstElementChild &&
    isSpace(element.textContent));

export const attributesOf = (element: Element) =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

/** What an element was before the editor got it. It travels as JSON in `data-origin`, where nothing in it can run. */
export interface Origin {
  /** Empty for text that had no element of its own. */
  readonly tag: string;
  /** The element that stands for it in the editor. Once a tool makes that another, `tag` does not apply. */
  readonly as: string;
  readonly attributes?: Readonly<Record<string, string>>;
  /** An embed's whole markup, or a table's column groups. */
  readonly html?: string;
  /** The `thead`, `tbody` or `tfoot` of a row. */
  readonly section?: Origin;
  /** Tells like neighbours apart, which would be joined otherwise. */
  readonly serial?: number;
}

export function readOrigin(json: string | null): Origin | undefined {
  try {
    const origin = JSON.parse(json ?? '');
    return /^[a-z]*[1-6]?$/.test(origin.tag) && origin.as ? origin : undefined;
  } catch {
    // Pasted HTML may use the attribute for something else.
    return undefined;
  }
}
