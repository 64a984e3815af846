import { createRequire } from 'node:module';
import type * as Entities from 'entities/decode';
import type * as HtmlParser from 'htmlparser2';
import { isKnownAttribute, isKnownElement } from './rules.ts';

export interface Tag {
  readonly name: string;
  /** With their entities decoded. Of two with one name, the first counts. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Whether it is written as `<name />`. */
  readonly closesItself: boolean;
}

export interface TokenHandler {
  open(tag: Tag): void;
  close(name: string): void;
  text(text: string): void;
}

/** Loaded on first use: their tables are large, and a server that only reads never needs them. */
let libraries: (typeof HtmlParser & typeof Entities) | undefined;

function loadLibraries(): typeof HtmlParser & typeof Entities {
  const require = createRequire(import.meta.url);
  return { ...require('htmlparser2'), ...require('entities/decode') };
}

/** Gives a test of whether an element has as many end tags in the text as start tags. They are counted on first use. */
export function closedIn(html: string): (name: string) => boolean {
  let unclosed: Map<string, number> | undefined;
  return (name) => {
    if (!unclosed) {
      unclosed = new Map();
      for (const [, slash, spelled = ''] of html.matchAll(/<(\/?)([a-z][\w:-]*)/gi)) {
        const key = spelled.toLowerCase();
        unclosed.set(key, (unclosed.get(key) ?? 0) + (slash ? -1 : 1));
      }
    }
    return (unclosed.get(name) ?? 0) <= 0;
  };
}

const commentStart = /<(?:!--|!\[|!doctype|\?[a-z])/iy;
const tagStart = /<(\/?)([a-z][\w:-]{0,99})(?=[\s/>])[\s/]*(?:(>)|([^\s<>=/]{1,100})\s*(=\s*["']?)?)?/iy;

/** A browser takes any `<` before a letter for a tag, and so loses the words in `weight<max load, keeps 3 > 2`. */
function opensTag(html: string, at: number, isClosed: (name: string) => boolean): boolean {
  tagStart.lastIndex = commentStart.lastIndex = at;
  const match = tagStart.exec(html);
  if (!match) return commentStart.test(html);
  const [, slash, spelled = '', end, attribute = '', equals = ''] = match;
  const name = spelled.toLowerCase();
  if (slash) return Boolean(end) || isKnownElement(name);
  if (isKnownElement(name) || /[:-]\w/.test(name)) {
    return Boolean(end || equals) || isKnownAttribute(attribute.toLowerCase()) || isClosed(name);
  }
  return /["']/.test(equals) || match[0].endsWith('/>') || isClosed(name);
}

/** Reads tags and text in their order, and passes over comments. */
export function readTokens(source: string, handler: TokenHandler): void {
  libraries ??= loadLibraries();
  const { Tokenizer, decodeHTML, decodeHTMLAttribute } = libraries;
  const isClosed = closedIn(source);
  const html = source.replace(/</g, (sign, at: number) => (opensTag(source, at, isClosed) ? sign : '&lt;'));

  let attributes = new Map<string, string>();
  let [name, attribute, value] = ['', '', ''];
  let unfinishedFrom: number | undefined;
  const lowercase = (start: number, end: number) => html.slice(start, end).toLowerCase();
  const ignore = () => undefined;

  function text(start: number, end: number): void {
    const written = html.slice(start, end);
    handler.text(written.includes('&') ? decodeHTML(written) : written);
  }

  function open(closesItself: boolean): void {
    unfinishedFrom = undefined;
    handler.open({ name, attributes, closesItself });
  }

  // The library's own tree takes quadratic time on some input, and so only its tokenizer is used.
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      ontext(start, end) {
        if (start >= 0 && unfinishedFrom === undefined) text(start, end);
      },
      onopentagname(start, end) {
        name = lowercase(start, end);
        attributes = new Map();
        unfinishedFrom = start - 1;
      },
      onattribname(start, end) {
        attribute = lowercase(start, end);
        value = '';
      },
      onattribdata(start, end) {
        value += html.slice(start, end);
      },
      onattribend() {
        if (!attributes.has(attribute))
          attributes.set(attribute, value.includes('&') ? decodeHTMLAttribute(value) : value);
      },
      onopentagend: () => open(false),
      onselfclosingtag: () => open(true),
      onclosetag: (start, end) => handler.close(lowercase(start, end)),
      onattribentity: ignore,
      ontextentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  if (unfinishedFrom !== undefined) text(unfinishedFrom, html.length);
}
