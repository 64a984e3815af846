/** Gives the URL to put in a URL's place. `isPicture` is false for a link or a video, which may be anything. */
export type Replace = (url: string, isPicture: boolean) => string;

// Stored HTML is sanitised, so a `<` or `>` is always a tag's. Patterns leave all the rest of the text as it is.
const tag = /<([a-z][a-z\d]*)\s[^<>]*>/gi;
const attribute = /(?<=\s)([\w:-]{1,40})=("[^"]*"|'[^']*'|[^\s"'>]+)/g;
/** A URL may hold commas, though not at its ends. Its descriptors last until the next comma. */
const candidate = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;

const escapes: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const signs = new Map(Object.entries(escapes).map(([sign, entity]) => [entity, sign]));
const decoded = (text: string) => text.replace(/&(?:amp|lt|gt|quot);/g, (entity) => signs.get(entity) ?? entity);
const encoded = (text: string) => text.replace(/[&<>"]/g, (sign) => escapes[sign] ?? sign);

function replacedIn(element: string, name: string, value: string, replace: Replace): string {
  if (name === 'srcset') return value.replace(candidate, (_, url: string, rest: string) => replace(url, true) + rest);
  return replace(value, name === 'poster' || (name === 'src' && element === 'img'));
}

/** Replaces the URLs in `src`, `srcset`, `href` and `poster`. */
export function replaceInHtml(html: string, replace: Replace): string {
  return html.replace(tag, (whole, element: string) =>
    whole.replace(attribute, (pair, name: string, written: string) => {
      if (!/^(src|srcset|href|poster)$/i.test(name)) return pair;
      const value = decoded(/^["']/.test(written) ? written.slice(1, -1) : written);
      const replaced = replacedIn(element.toLowerCase(), name.toLowerCase(), value, replace);
      return replaced === value ? pair : `${name}="${encoded(replaced)}"`;
    }),
  );
}
