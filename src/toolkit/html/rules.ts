const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** A table from lists of names to lists of words. A name in several rows has the words of all. */
function table(rows: Readonly<Record<string, string>>): ReadonlyMap<string, ReadonlySet<string>> {
  const sets = new Map<string, ReadonlySet<string>>();
  for (const [names, listed] of Object.entries(rows)) {
    for (const name of words(names)) sets.set(name, words(listed).union(sets.get(name) ?? new Set()));
  }
  return sets;
}

const headings = 'h1 h2 h3 h4 h5 h6';
const blocks = `p ${headings} address article aside blockquote details div dl figcaption figure footer header hr main nav
  ol pre section table ul`;
const blockParts = 'caption col colgroup dd dt hgroup li menu summary tbody td tfoot th thead tr';
const inline = `a abbr b bdi bdo br cite code data del dfn em i ins kbd mark q rb rp rt rtc ruby s samp small span strong
  sub sup time u var wbr`;
const media = 'audio iframe img picture source track video';

/** The elements that are kept, with their attributes. */
export const keptElements = table({
  [`${blocks} ${blockParts} ${inline} ${media}`]: 'lang dir title',
  [headings]: 'id',
  a: 'href name target rel',
  'code pre': 'class',
  details: 'open',
  ol: 'start reversed type',
  'td th': 'colspan rowspan',
  th: 'scope',
  'col colgroup': 'span',
  time: 'datetime',
  'img source': 'src srcset sizes width height',
  img: 'alt loading',
  source: 'type media',
  'audio video': 'src controls loop muted preload',
  video: 'poster width height autoplay playsinline',
  track: 'src kind srclang label default',
  iframe: 'src width height loading allow allowfullscreen frameborder referrerpolicy',
});

export const alignable = words(`${blocks} ${blockParts}`);
export const booleanAttributes = words(
  'allowfullscreen autoplay controls default loop muted open playsinline reversed',
);
export const voidElements = words('br col hr img source track wbr');

/** Obsolete elements, and those that are written in their place. */
export const successors: ReadonlyMap<string, string> = new Map([
  ['center', 'div'],
  ['strike', 's'],
  ['tt', 'code'],
]);

/** The open elements that a start tag ends, since their end tags are optional. */
export const endedBy = table({
  [blocks]: 'p',
  li: 'li',
  'dd dt': 'dd dt',
  'rp rt': 'rp rt',
  'td th tr': 'td th',
  tr: 'tr',
  'tbody tfoot': 'thead tbody',
});

/** Elements whose content is not markup, and runs to their end tag or to the end of the text. */
export const rawTextElements = words('script style textarea title');
/** Elements whose content is no part of the text around them. */
export const opaqueElements = words('datalist iframe option select svg template').union(rawTextElements);
/** Elements that are removed although a reader sees more of them than their text. */
export const visibleElements = words(
  'applet button canvas embed form iframe input math meter object progress select svg textarea',
);

const otherElements = words(`acronym area base basefont big blink body dialog dir fieldset font frame frameset head html
  label legend link map marquee meta nobr noembed noframes noscript optgroup output param search slot xml xmp`);
const knownElements = new Set([
  ...keptElements.keys(),
  ...successors.keys(),
  ...opaqueElements,
  ...visibleElements,
  ...otherElements,
]);
const knownAttributes = new Set([
  ...[...keptElements.values()].flatMap((names) => [...names]),
  ...words(`align async border checked clear compact contenteditable defer disabled download hidden itemscope multiple
    noshade nowrap readonly required selected style`),
]);

export const isKnownElement = (name: string): boolean => knownElements.has(name);
export const isKnownAttribute = (name: string): boolean => knownAttributes.has(name) || name.startsWith('data-');
