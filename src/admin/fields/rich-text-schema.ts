import { type AnyExtension, Extension, Mark, Node } from '@tiptap/core';
import { Image } from '@tiptap/extension-image';
import { TableKit } from '@tiptap/extension-table';
import { StarterKit } from '@tiptap/starter-kit';
import { parse } from './markup.ts';
import { phrases, readOrigin } from './rich-text-elements.ts';

/** Any block that holds other blocks and has no tool, such as a figure. */
const Box = Node.create({
  name: 'box',
  group: 'block',
  content: 'block+',
  defining: true,
  parseHTML: () => [{ tag: 'div[data-origin]' }],
  renderHTML: ({ HTMLAttributes }) => ['div', HTMLAttributes, 0],
});

/** Any element around text that has no tool, such as `sub`. */
const Phrase = Mark.create({
  name: 'phrase',
  excludes: '',
  priority: 500,
  parseHTML: () => [{ tag: 'span[data-origin]' }],
  renderHTML: ({ HTMLAttributes }) => ['span', HTMLAttributes, 0],
});

/** It is shown by its address, so that the admin loads no other site's player. */
const Embed = Node.create({
  name: 'embed',
  group: 'inline',
  inline: true,
  atom: true,
  parseHTML: () => [{ tag: 'embed[data-origin]' }],
  renderHTML: ({ HTMLAttributes }) => ['embed', HTMLAttributes],
  addNodeView:
    () =>
    ({ node }) => {
      const { tag = '', html = '' } = readOrigin(node.attrs.origin) ?? {};
      const dom = document.createElement('span');
      if (tag === 'wbr' || phrases.has(tag)) return { dom };
      dom.className = 'field-rich-embed';
      dom.textContent = parse(html).querySelector('[src]')?.getAttribute('src') ?? tag;
      return { dom };
    },
});

const Origins = Extension.create({
  name: 'origins',
  addGlobalAttributes: () => [
    {
      types:
        `paragraph heading blockquote codeBlock horizontalRule bulletList orderedList listItem table tableRow tableCell
        tableHeader box hardBreak image embed link bold italic strike underline code phrase`.split(/\s+/),
      attributes: {
        origin: {
          default: null,
          parseHTML: (element) =>
            readOrigin(element.getAttribute('data-origin')) && element.getAttribute('data-origin'),
          renderHTML({ origin }) {
            const { tag, attributes } = readOrigin(origin) ?? {};
            const style = /^text-align:\s*\w+/.exec(attributes?.style ?? '')?.[0];
            return origin ? { 'data-origin': origin, 'data-tag': tag, ...(style && { style }) } : {};
          },
        },
      },
    },
  ],
});

/** HTML allows more in these than the kit does. */
function widened(extension: AnyExtension): AnyExtension {
  if (extension instanceof Mark && extension.name === 'code')
    return extension.extend({ excludes: 'code', priority: 400 });
  if (!(extension instanceof Node)) return extension;
  if (extension.name === 'listItem') return extension.extend({ content: '(paragraph | block) block*' });
  if (extension.name !== 'codeBlock') return extension;
  return extension.extend({
    content: 'inline*',
    marks: '_',
    renderHTML: ({ HTMLAttributes }) => ['pre', HTMLAttributes, 0],
  });
}

export const extensions = [
  StarterKit.extend({
    addExtensions() {
      return (this.parent?.() ?? []).map(widened);
    },
  }).configure({
    // A trailing paragraph would be added on focus, which is not an edit.
    trailingNode: false,
    link: { openOnClick: false, HTMLAttributes: { target: null, rel: null } },
  }),
  Image.extend({
    // The stored HTML has only what the user gave it, and these attributes are for the editor's own page.
    addNodeView:
      () =>
      ({ node }) => {
        const { src, alt } = node.attrs;
        const look = { referrerPolicy: 'no-referrer', loading: 'lazy', alt: alt ?? '', src };
        return { dom: Object.assign(document.createElement('img'), look) };
      },
  }).configure({ inline: true }),
  TableKit,
  Box,
  Phrase,
  Embed,
  Origins,
];
