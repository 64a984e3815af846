import { createElement, type ReactNode, useMemo } from 'react';
import { parse } from './markup.ts';

const kept =
  /^(p|div|h[1-6]|ul|ol|li|dl|dt|dd|blockquote|pre|code|b|strong|i|em|u|s|del|sub|sup|table|thead|tbody|tfoot|tr|th|td)$/;
const dropped = /^(script|style|template|iframe|object|noscript)$/;
const holdsNoText = /^(table|thead|tbody|tfoot|tr)$/;

function copyOf(node: Node, key: number): ReactNode {
  if (node instanceof Text) return holdsNoText.test(node.parentElement?.localName ?? '') ? null : node.data;
  if (!(node instanceof HTMLElement) || dropped.test(node.localName)) return null;
  const tag = node.localName;
  if (tag === 'br' || tag === 'hr') return createElement(tag, { key });
  if (node instanceof HTMLImageElement) {
    const src = node.getAttribute('src') ?? '';
    if (!/^(https?:)?\//i.test(src)) return node.alt;
    return <img key={key} src={src} alt={node.alt} loading="lazy" referrerPolicy="no-referrer" />;
  }
  return createElement(kept.test(tag) ? tag : tag === 'a' ? 'u' : 'span', { key }, [...node.childNodes].map(copyOf));
}

/** Shows HTML that the server may not have cleaned yet: its text, structure and pictures, and no other attribute. */
export function SafeHtml({ html }: { readonly html: string }): ReactNode {
  return useMemo(() => [...parse(html).childNodes].map(copyOf), [html]);
}
