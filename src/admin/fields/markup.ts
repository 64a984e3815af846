let inert: Document | undefined;

/** Its document is inert: nothing in it runs or loads. */
export function parse(html: string): HTMLElement {
  inert ??= document.implementation.createHTMLDocument();
  return Object.assign(inert.createElement('body'), { innerHTML: html });
}

export function plainText(html: string): string {
  const body = parse(html);
  for (const code of body.querySelectorAll('script, style')) code.remove();
  for (const block of body.querySelectorAll('p, div, br, li, td, th, h1, h2, h3, h4, h5, h6')) block.after(' ');
  return body.textContent.replace(/\s+/g, ' ').trim();
}
