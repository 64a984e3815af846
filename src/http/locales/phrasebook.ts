/** English templates and their translations. `{name}` is copied as it is, and `{@name}` is a message of its own. */
export type Phrases = Readonly<Record<string, string>>;

/** Gives the text unchanged if it has no translation. */
export type Translate = (text: string) => string;

interface Template {
  readonly start: string;
  /** Each placeholder, with the words that follow it. */
  readonly slots: readonly { readonly name: string; readonly after: string }[];
  readonly translation: string;
}

const placeholder = /\{(@?\w+)\}/g;
const maxNesting = 3;

function parse([english, translation]: [string, string]): Template {
  const [start = '', ...rest] = english.split(placeholder);
  const slots = rest.flatMap((name, at) => (at % 2 === 0 ? [{ name, after: rest[at + 1] ?? '' }] : []));
  return { start, slots, translation };
}

const fixedLength = ({ start, slots }: Template) => slots.reduce((sum, { after }) => sum + after.length, start.length);

/** What stands in quotes is a user's text, and may hold any of our own words. */
function indexOutsideQuotes(text: string, words: string): number {
  if (!text.includes(words)) return -1;
  let inQuotes = false;
  for (let at = 0; at < text.length; at++) {
    if (!inQuotes && text.startsWith(words, at)) return at;
    if (text[at] === '"') inQuotes = !inQuotes;
    else if (inQuotes && text[at] === '\\') at++;
  }
  return -1;
}

/** One pass from left to right, which never goes back, so its time is linear whatever the text. */
function valuesIn(text: string, { start, slots }: Template): Map<string, string> | undefined {
  const end = slots.at(-1)?.after ?? '';
  if (!text.startsWith(start) || !text.endsWith(end) || text.length < start.length + end.length) return undefined;

  const values = new Map<string, string>();
  let rest = text.slice(start.length, text.length - end.length);
  let before = start;
  for (const [at, { name, after }] of slots.entries()) {
    const isQuoted = before.endsWith('"') && after.startsWith('"');
    const isLast = at === slots.length - 1;
    const length = isLast ? rest.length : isQuoted ? rest.indexOf(after) : indexOutsideQuotes(rest, after);
    if (length < 0) return undefined;
    const value = rest.slice(0, length);
    // Otherwise "Is in {code}" would swallow the sentence that follows it.
    if (!isQuoted && !name.startsWith('@') && indexOutsideQuotes(value, '. ') >= 0) return undefined;
    values.set(name, value);
    rest = rest.slice(length + after.length);
    before = after;
  }
  return values;
}

/** Of several templates that fit a text, the one with the most words of its own wins. */
export function phrasebook(phrases: Phrases): Translate {
  const all = Object.entries(phrases).map(parse);
  const exact = new Map(all.filter(({ slots }) => slots.length === 0).map((one) => [one.start, one.translation]));
  const templates = all.filter(({ slots }) => slots.length > 0).sort((a, b) => fixedLength(b) - fixedLength(a));

  function translate(text: string, nesting: number): string {
    const known = exact.get(text);
    if (known !== undefined || nesting > maxNesting) return known ?? text;
    for (const template of templates) {
      const values = valuesIn(text, template);
      if (!values) continue;
      return template.translation.replace(placeholder, (whole, name: string) => {
        const value = values.get(name) ?? whole;
        return name.startsWith('@') ? translate(value, nesting + 1) : value;
      });
    }
    return text;
  }
  return (text) => translate(text, 0);
}
