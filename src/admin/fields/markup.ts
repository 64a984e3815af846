/** A parsed document is inert: nothing in it runs or loads. */
export const parse = (html: string) => new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;

export function plainText(html: string): string {
  const body = parse(html);
  for (const code of body.querySelectorAll('script, style')) code.remove();
  for (const block of body.querySelectorAll('p, div, br, li, td, th, h1, h2, h3, h4, h5, h6')) block.after(' ');
  return body.textContent.replace(/\s+/g, ' ').trim();
}

const synonyms: Readonly<Record<string, string>> = { b: 'strong', i: 'em', strike: 's', del: 's' };
/** Without attributes these only divide the text, which an editor may do in its own way. */
const wrappers = ['p', 'div', 'span', 'br', 'thead', 'tbody'];

function contentsOf(html: string) {
  const body = parse(html);
  const parts = [...body.querySelectorAll('*')].flatMap(({ localName, attributes, textContent, children }) => {
    const tag = synonyms[localName] ?? localName;
    const isIdle = ['strong', 'em'].includes(tag) && !textContent.trim() && children.length === 0;
    const named = [...attributes].map(({ name, value }) => `${tag} ${name}=${value}`);
    return wrappers.includes(tag) || isIdle ? named : [tag, ...named];
  });
  return { parts: new Set(parts), text: body.textContent.replace(/\s/g, '') };
}

/** Whether the copy has all of the original's text, and each kind of element and each attribute in it. */
export function keepsAll(original: string, copy: string): boolean {
  const [before, after] = [contentsOf(original), contentsOf(copy)];
  return before.text === after.text && [...before.parts].every((part) => after.parts.has(part));
}
