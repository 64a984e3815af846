import { Currency } from 'shelfline';

/** The currencies that the shop sells in beside the store's own. */
export class Currencies {
  others: readonly Currency[];

  constructor(codes: readonly string[]) {
    this.others = [...new Set(codes)].map((code) => new Currency(code));
  }

  get codes(): string[] {
    return this.others.map(({ code }) => code);
  }

  /** For refusing any other code. */
  get rule(): string {
    return `Must be one of the shop's other currencies: ${this.codes.join(', ') || '-'}`;
  }

  find(code: string): Currency | undefined {
    return this.others.find((currency) => currency.code === code.toUpperCase());
  }
}
