import type { CategoryLevel } from '../drafts.ts';

export { guardCell as guarded, unguardCell as unguarded } from 'shelfline';

/** Null is a part that was left blank, and `''` one that was written `""`. */
type Item = (string | null)[];

const quotedPart = /[ \t]*("(?:[^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")[ \t]*/uy;

/** A cell that holds items, each of one part or more. A part that holds a separator stands in quotes, as in JSON. */
class ListSyntax {
  readonly #joints: readonly [items: string, parts: string];
  readonly #itemEnd: RegExp;
  readonly #partEnd: RegExp;
  readonly #maxParts: number;

  constructor(items: [joint: string, end: RegExp], parts: [joint: string, end: RegExp] = items, maxParts = 1) {
    this.#joints = [items[0], parts[0]];
    this.#itemEnd = new RegExp(`(${items[1].source}|$)`, 'g');
    this.#partEnd = new RegExp(`(${items[1].source}|$)|${parts[1].source}`, 'g');
    this.#maxParts = maxParts;
  }

  read(cell: string): Item[] {
    const items: Item[] = [];
    let item: Item = [];
    for (let from = 0; from <= cell.length; ) {
      quotedPart.lastIndex = from;
      const quoted = quotedPart.exec(cell);
      const afterQuote = quoted ? this.#endFrom(cell, quotedPart.lastIndex, item.length) : undefined;
      const isQuoted = quoted?.[1] !== undefined && afterQuote?.index === quotedPart.lastIndex;
      const end = isQuoted ? afterQuote : this.#endFrom(cell, from, item.length);
      item.push(isQuoted ? JSON.parse(quoted[1] ?? '') : cell.slice(from, end?.index).trim() || null);
      from = (end?.index ?? cell.length) + (end?.[0].length || 1);
      if (end?.[1] === undefined) continue;
      if (item.some((part) => part !== null)) items.push(item);
      item = [];
    }
    return items;
  }

  write(items: readonly (readonly string[])[]): string {
    const spelt = (part: string, index: number) => {
      // The space stands for the joint that may follow.
      const holdsSeparator = this.#endFrom(`${part} `, 0, index)?.index !== part.length + 1;
      const isBare = !holdsSeparator && /^[^"\s]/.test(part) && !/\s$|\p{Cc}/u.test(part);
      return isBare ? part : JSON.stringify(part);
    };
    return items.map((parts) => parts.map(spelt).join(this.#joints[1])).join(this.#joints[0]);
  }

  #endFrom(cell: string, from: number, partsBefore: number): RegExpExecArray | null {
    const end = partsBefore + 1 < this.#maxParts ? this.#partEnd : this.#itemEnd;
    end.lastIndex = from;
    return end.exec(cell);
  }
}

export const lists = {
  tags: new ListSyntax([', ', /[,\r\n]/]),
  /** Names hold commas, so under a singular header a comma separates nothing. */
  category: new ListSyntax(['\n', /[\r\n]/], [' > ', />/], Number.POSITIVE_INFINITY),
  categories: new ListSyntax([', ', /[,\r\n]/], [' > ', />/], Number.POSITIVE_INFINITY),
  options: new ListSyntax([', ', /[,\r\n]/], [': ', /:/], 2),
  properties: new ListSyntax(['\n', /[\r\n]/], [': ', /:/], 2),
  /** A comma inside a URL, as in `w_100,h_100`, separates nothing. */
  images: new ListSyntax(['\n', /[\r\n]|,(?=\s|")|[,;|](?=https?:)|(?<=\.\w{3,4})[,;]/], [' | ', /\|/], 2),
};

const turnMark = /^(.+) \[([1-9]\d{0,2})\]$/s;

/** Siblings of one name are told apart by their turn: `Sale`, `Sale [2]`. A name that ends like that gets `[1]`. */
export const withTurn = (name: string, turn: number) => (turn > 1 || turnMark.test(name) ? `${name} [${turn}]` : name);

export function readTurn(text: string): CategoryLevel {
  const [, name, turn] = turnMark.exec(text) ?? [];
  return name ? { name: name.trim(), turn: Number(turn) } : text;
}

/** For Shopify's format, where an apostrophe would show: only what a spreadsheet would run gets one. */
export const guardedFormula = (text: string) => text.replace(/^(?='*[=+\-@\t\r])/, "'");
export const unguardedFormula = (cell: string) => cell.replace(/^'(?='*[=+\-@\t\r])/, '');
