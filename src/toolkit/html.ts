import { Html, invalid } from 'shelfline/contracts';
import { Shop, service, shopSettings } from '../kernel/services.ts';
import { filterHtml, type Policy, type Removal } from './html/filter.ts';
import { booleanAttributes, voidElements } from './html/rules.ts';

/** Browsers stop nesting at about this depth. */
const maxDepth = 512;
/** Escaping may grow a text this far, which still fits in a request's body. */
const maxGrownLength = 1_000_000;
/** No text of this length or less can grow past a limit. */
const safeLength = 50_000;

const escapes: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text: string, signs: RegExp) => text.replace(signs, (sign) => escapes[sign] ?? sign);

/** Nothing of the input is copied as markup: names come from the rules, and all else is escaped. */
function rewrite(html: string, policy: Policy): string {
  if (!/[<>&]/.test(html)) return html;
  const parts: string[] = [];
  filterHtml(html, policy, {
    start(name, attributes) {
      let tag = `<${name}`;
      for (const [key, value] of attributes) {
        tag += booleanAttributes.has(key) ? ` ${key}` : ` ${key}="${escaped(value, /[&<>"]/g)}"`;
      }
      parts.push(tag, voidElements.has(name) ? ' />' : '>');
    },
    end: (name) => parts.push(`</${name}>`),
    text: (text) => parts.push(escaped(text, /[&<>]/g)),
  });
  return parts.join('');
}

/** Sanitises with the default embed hosts, and refuses nothing. `Sanitizer` follows the shop's settings and limits. */
export function sanitizeHtml(html: string): string {
  return rewrite(html, { embedHosts: shopSettings.embedHosts.parse(undefined), maxDepth: Infinity, path: [] });
}

export interface Sanitizer {
  /** Keeps what docs/html.md lists, or throws `invalid`. `path` is the field of the input that holds the text. */
  clean(html: string, ...path: (string | number)[]): string;
  /** What `clean` would remove that a reader would have seen. It throws as `clean` does, and is quicker. */
  removals(html: string): Removal[];
}

export const Sanitizer = service('Sanitizer', { shop: Shop }, ({ shop: { embedHosts } }): Sanitizer => {
  function clean(html: string, ...path: (string | number)[]): string {
    const result = rewrite(html, { embedHosts, maxDepth, path });
    if (result.length > Math.max(html.length, maxGrownLength) || !Html.safeParse(result).success) {
      throw invalid('Is too long once its tags are closed and its text is escaped', ...path);
    }
    return result;
  }

  function removals(html: string): Removal[] {
    if (html.length > safeLength) clean(html);
    const found: Removal[] = [];
    if (html.includes('<')) filterHtml(html, { embedHosts, maxDepth, path: [] }, { removed: (it) => found.push(it) });
    return found;
  }

  return { clean, removals };
});
