import { invalid } from 'shelfline/contracts';

/** The shop's locales, and the one rule of fallback between them. */
export class Languages {
  readonly all: readonly string[];
  /** All but the first, which is the language of the records' own fields. */
  readonly others: readonly string[];

  constructor(all: readonly string[]) {
    this.all = all;
    this.others = all.slice(1);
  }

  /** Where a reader's text comes from before the record's own, nearest first: de-CH, then de. */
  fallbacksOf(locale: string | undefined): string[] {
    const parts = locale?.split('-') ?? [];
    const listed = parts
      .map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'))
      .filter((tag) => this.all.includes(tag));
    const own = listed.indexOf(this.all[0] ?? '');
    return own < 0 ? listed : listed.slice(0, own);
  }

  /** The locale to translate into, as the settings spell it. */
  target(given: string, ...path: (string | number)[]): string {
    const locale = this.all.find((tag) => tag.toLowerCase() === given.toLowerCase());
    if (locale === undefined)
      throw invalid(`"${given}" is not among the shop's locales: ${this.all.join(', ')}`, ...path);
    if (locale === this.all[0])
      throw invalid(`"${locale}" is the language of the records' own fields, so it takes no translation`, ...path);
    return locale;
  }
}
