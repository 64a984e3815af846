import { memoize } from '../memoize.ts';
import { foldedKey } from '../text.ts';

export interface SortFields {
  /** Texts as they are shown. They are sorted by the collation of the reader's locale, or else without case and accents. */
  readonly sortTexts?: Readonly<Record<string, string>>;
  /** Texts that are compared as they are. For a field that is in `sortTexts` too, that holds only without a locale. */
  readonly sortKeys?: Readonly<Record<string, string>>;
}

/** Whether a replica has readers who name a locale, and readers who do not. It keeps only what those need. */
export interface Readers {
  readonly withLocale: boolean;
  readonly without: boolean;
}

export interface TextColumn {
  readonly values: readonly (string | undefined)[];
  readonly collator?: Intl.Collator;
}

/** A cursor holds the text, and has to fit in a URL. */
const maxTextLength = 600;

const collatorOf = memoize((locale: string) => new Intl.Collator(locale));

function put(columns: Map<string, string[]>, field: string, slot: number, text: string): void {
  const values = columns.get(field) ?? [];
  columns.set(field, values);
  values[slot] = text;
}

/** The texts that records are sorted by. */
export class TextColumns {
  readonly #readers: Readers;
  readonly #keys = new Map<string, string[]>();
  readonly #shown = new Map<string, string[]>();

  constructor(readers: Readers) {
    this.#readers = readers;
  }

  add(slot: number, { sortTexts, sortKeys }: SortFields): void {
    const { withLocale, without } = this.#readers;
    for (const field in sortKeys) put(this.#keys, field, slot, sortKeys[field] ?? '');
    for (const field in sortTexts) {
      const text = sortTexts[field] ?? '';
      if (withLocale) put(this.#shown, field, slot, text.slice(0, maxTextLength));
      if (without && sortKeys?.[field] === undefined) put(this.#keys, field, slot, foldedKey(text));
    }
  }

  columnOf(field: string, locale?: string): TextColumn | undefined {
    const [shown, keys] = [this.#shown.get(field), this.#keys.get(field)];
    if (locale !== undefined && shown) return { values: shown, collator: collatorOf(locale) };
    return keys && { values: keys };
  }
}
