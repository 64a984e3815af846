import { invalid } from 'shelfline/contracts';
import { frameUrl, keptAttributes, lostUrls } from './attributes.ts';
import {
  endedBy,
  keptElements,
  opaqueElements,
  rawTextElements,
  successors,
  visibleElements,
  voidElements,
} from './rules.ts';
import { closedIn, readTokens, type Tag } from './tokens.ts';

/** Something that a reader would have seen: an element, or the address in one. */
export interface Removal {
  readonly element: string;
  readonly url: string | undefined;
}

/** Is given what is kept, with every element closed, and told of what is not. */
export interface Output {
  start?(name: string, attributes: ReadonlyMap<string, string>): void;
  end?(name: string): void;
  text?(text: string): void;
  removed?(removal: Removal): void;
}

export interface Policy {
  readonly embedHosts: readonly string[];
  readonly maxDepth: number;
  /** The field to name in a refusal. */
  readonly path: readonly (string | number)[];
}

/** Only kept elements are ever open, so that the output is read back as the same tree. */
export function filterHtml(html: string, { embedHosts, maxDepth, path }: Policy, output: Output): void {
  const stack: string[] = [];
  const openCounts = new Map<string, number>();
  const ids = new Set<string>();
  const isClosed = closedIn(html);
  let skipped: { readonly name: string; depth: number } | undefined;

  function push(name: string, attributes: ReadonlyMap<string, string> = new Map()): void {
    while (endedBy.get(name)?.has(stack.at(-1) ?? '')) pop();
    output.start?.(name, attributes);
    if (voidElements.has(name)) return;
    if (stack.push(name) > maxDepth) {
      throw invalid(`Has elements nested more than ${maxDepth} deep. An end tag may be missing`, ...path);
    }
    openCounts.set(name, (openCounts.get(name) ?? 0) + 1);
  }

  function pop(): string {
    const name = stack.pop() ?? '';
    openCounts.set(name, (openCounts.get(name) ?? 0) - 1);
    output.end?.(name);
    return name;
  }

  function remove({ name, attributes }: Tag): void {
    // A custom element with a source is a player or a viewer.
    const isVisible = visibleElements.has(name) || (name.includes('-') && attributes.has('src'));
    if (!isVisible || attributes.get('type')?.toLowerCase() === 'hidden') return;
    const url = ['src', 'data-src', 'data', 'action'].map((key) => attributes.get(key)).find(Boolean);
    output.removed?.({ element: name, url });
  }

  function keepFrame(tag: Tag, allowed: ReadonlySet<string>): void {
    const url = frameUrl(tag.attributes.get('src') ?? '', embedHosts);
    if (url) {
      push(tag.name, keptAttributes(tag, allowed).set('src', url));
      pop();
    } else remove(tag);
  }

  function keep(tag: Tag, name: string, allowed: ReadonlySet<string>): void {
    const attributes = keptAttributes(tag, allowed);
    const id = attributes.get('id');
    if (id && ids.has(id)) attributes.delete('id');
    else if (id) ids.add(id);
    if (output.removed) for (const url of lostUrls(tag, allowed, attributes)) output.removed({ element: name, url });
    push(name, attributes);
  }

  readTokens(html, {
    open(tag) {
      if (skipped) {
        if (tag.name === skipped.name && !tag.closesItself) skipped.depth++;
        return;
      }
      const name = successors.get(tag.name) ?? tag.name;
      const allowed = keptElements.get(name);
      if (!allowed) remove(tag);
      else if (name === 'iframe') keepFrame(tag, allowed);
      else keep(tag, name, allowed);

      if (!opaqueElements.has(name) || tag.closesItself) return;
      if (rawTextElements.has(name) || isClosed(name)) skipped = { name, depth: 1 };
    },
    close(given) {
      if (skipped) {
        if (given === skipped.name && --skipped.depth === 0) skipped = undefined;
        return;
      }
      const name = successors.get(given) ?? given;
      // Browsers read these two end tags as elements when they have no start tag.
      if (name === 'br' || (name === 'p' && !openCounts.get(name))) push(name);
      if (openCounts.get(name)) while (pop() !== name);
    },
    text(text) {
      if (!skipped) output.text?.(text);
    },
  });
  // An element that is never closed has taken the rest of the text with it.
  if (skipped && !visibleElements.has(skipped.name)) output.removed?.({ element: skipped.name, url: undefined });
  while (stack.length > 0) pop();
}
