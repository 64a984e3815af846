import { invalid } from 'shelfline/contracts';

/** The shop's locales, and the one rule of fallback between them. */
export class Languages {
  readonly all: readonly string[];
  /** The first, which is the language of the records' own fields. */
  readonly own: string;
  readonly others: readonly string[];

  constructor(all: readonly string[]) {
    this.all = all;
    this.own = all[0] ?? '';
    this.others = all.slice(1);
  }

  /** Where a reader's text comes from before the record's own, nearest first: de-CH, then de. */
  fallbacksOf(locale: string | undefined): string[] {
    const parts = locale?.split('-') ?? [];
    const listed = parts
      .map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'))
      .filter((tag) => this.all.includes(tag));
    const own = listed.indexOf(this.own);
    return own < 0 ? listed : listed.slice(0, own);
  }

  /** Whether the records' own text is already in this locale's language, as it is for en-GB in a shop written in en. */
  inheritsOriginal(locale: string): boolean {
    return locale.startsWith(`${this.own}-`);
  }

  /** The locale to translate into, as the settings spell it. */
  target(given: string, ...path: (string | number)[]): string {
    const locale = this.all.find((tag) => tag.toLowerCase() === given.toLowerCase());
    if (locale === undefined)
      throw invalid(`"${given}" is not among the shop's locales: ${this.all.join(', ')}`, ...path);
    if (locale === this.own)
      throw invalid(`"${locale}" is the language of the records' own fields, so it takes no translation`, ...path);
    return locale;
  }
}
