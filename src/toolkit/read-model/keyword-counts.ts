import { bestOf, compareValues } from '../arrays.ts';
import { fold, foldedKey } from '../text.ts';
import type { KeywordColumn, Spelling } from './columns.ts';

export interface KeywordCount {
  readonly count: number;
  /** How the counted records write it, the commonest way first. */
  readonly spellings: readonly [Spelling, ...Spelling[]];
}

const maxSuggestions = 20;

/** How many records have each keyword of a field. */
export class KeywordCounts {
  readonly #column: KeywordColumn;
  readonly #bySpelling: Int32Array;
  readonly #byKey: Int32Array;

  constructor(column: KeywordColumn, bySpelling: Int32Array) {
    const keyOf = column.keyOf.values;
    const byKey = new Int32Array(column.keys.length);
    for (let spelling = 0; spelling < bySpelling.length; spelling++)
      (byKey[keyOf[spelling] as number] as number) += bySpelling[spelling] as number;
    this.#column = column;
    this.#bySpelling = bySpelling;
    this.#byKey = byKey;
  }

  of(value: string, group?: string): number {
    return this.#byKey[this.#column.find(value, group) ?? -1] ?? 0;
  }

  /** The commonest keywords, among those whose spelling passes the test. */
  top(limit: number, test?: (spelling: Spelling) => boolean): KeywordCount[] {
    const { keys, spellings } = this.#column;
    const counts = this.#byKey;
    const isShown = (id: number) => this.#bySpelling[id] !== 0 && test?.(spellings[id] as Spelling) !== false;
    const found = new Int32Array(keys.length);
    let length = 0;
    for (let key = 0; key < counts.length; key++)
      if (counts[key] !== 0 && (!test || keys[key]?.spellings.some(isShown))) found[length++] = key;
    // Only ties need a rank, so most keywords are never looked at.
    const ranks = new Float64Array(keys.length).fill(Number.NaN);
    function rankOf(key: number): number {
      if (Number.isNaN(ranks[key]))
        ranks[key] = Math.min(...(keys[key]?.spellings ?? []).filter(isShown).map((id) => spellings[id]?.rank ?? 0));
      return ranks[key] as number;
    }
    const compare = (a: number, b: number) =>
      (counts[b] as number) - (counts[a] as number) ||
      rankOf(a) - rankOf(b) ||
      compareValues(keys[a]?.folded ?? '', keys[b]?.folded ?? '');
    return bestOf(found.subarray(0, length), limit, counts, compare).map((key) => ({
      count: counts[key] ?? 0,
      spellings: this.#spellingsOf(key),
    }));
  }

  /** The commonest values, or groups, that contain the text in any case. One that is the text itself comes first. */
  suggest(text: string, part: 'value' | 'group' = 'value'): string[] {
    const sought = fold(text);
    const found = this.top(this.#column.keys.length, (spelling) => fold(spelling[part]).includes(sought));
    const byName = Map.groupBy(found, ({ spellings }) => foldedKey(spellings[0][part]));
    return Array.from(byName.values(), (same) => ({
      name: same[0]?.spellings[0][part] ?? '',
      count: same.reduce((sum, { count }) => sum + count, 0),
    }))
      .map((one) => (fold(one.name) === sought ? { ...one, count: Number.MAX_SAFE_INTEGER } : one))
      .sort((a, b) => b.count - a.count)
      .slice(0, maxSuggestions)
      .map(({ name }) => name);
  }

  #spellingsOf(key: number): KeywordCount['spellings'] {
    const counted = (this.#column.keys[key]?.spellings ?? [])
      .map((id) => ({ spelling: this.#column.spellings[id] as Spelling, count: this.#bySpelling[id] ?? 0 }))
      .filter(({ count }) => count > 0)
      .sort(
        (a, b) =>
          b.count - a.count ||
          compareValues(a.spelling.value, b.spelling.value) ||
          compareValues(a.spelling.group, b.spelling.group),
      );
    return counted.map(({ spelling }) => spelling) as [Spelling, ...Spelling[]];
  }
}
