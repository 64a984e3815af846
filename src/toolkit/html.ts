import { createRequire } from 'node:module';
import type sanitize from 'sanitize-html';
import { service } from '../kernel/services.ts';

let sanitizer: ((html: string) => string) | undefined;

/** Loaded on first use: it is slow to load, and a server that only reads never needs it. */
function loadSanitizer(): (html: string) => string {
  const library: typeof sanitize = createRequire(import.meta.url)('sanitize-html');
  const options: sanitize.IOptions = {
    allowedTags: [...library.defaults.allowedTags, 'img', 'del', 'ins', 'details', 'summary'],
    allowedAttributes: {
      '*': ['lang', 'dir', 'title'],
      a: ['href', 'name', 'target', 'rel'],
      img: ['src', 'alt', 'width', 'height', 'loading'],
      ol: ['start'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan', 'scope'],
    },
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  };
  return (html) => library(html, options);
}

/** Keeps text, structure, links and images. Drops scripts, styles, frames, forms and event handlers. */
export function sanitizeHtml(html: string): string {
  if (!/[<>&]/.test(html)) return html;
  sanitizer ??= loadSanitizer();
  return sanitizer(html);
}

/** Sanitises HTML by the shop's settings. `path` is the field of the input that holds it. */
export const Sanitizer = service('Sanitizer', {}, () => ({
  clean: (html: string, ..._path: (string | number)[]): string => sanitizeHtml(html),
}));
