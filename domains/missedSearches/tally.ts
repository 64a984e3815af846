import { maxMissedSearches } from 'shelfline/contracts';

const maxLength = 100;

/** A mail address, or seven digits in a row, however a phone's or a card's number is spaced. */
const personal = /@|\p{Nd}(?:[\s\p{Pd}()./]*\p{Nd}){6}/u;

export const plainText = (q: string): string => q.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();

/** The counts that are not saved yet. A search is a query, and cannot write. */
export class Tally {
  #counts = new Map<string, number>();

  get isEmpty(): boolean {
    return this.#counts.size === 0;
  }

  add(q: string): void {
    const text = plainText(q);
    if (text.length > maxLength || personal.test(text) || !/[\p{L}\p{N}]/u.test(text)) return;
    const count = this.#counts.get(text) ?? 0;
    if (count > 0 || this.#counts.size < maxMissedSearches) this.#counts.set(text, count + 1);
  }

  forget(texts: readonly string[]): void {
    for (const text of texts) this.#counts.delete(text);
  }

  take(): ReadonlyMap<string, number> {
    const counts = this.#counts;
    this.#counts = new Map();
    return counts;
  }
}
