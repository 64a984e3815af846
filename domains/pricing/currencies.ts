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

  find(code: string): Currency | undefined {
    return this.others.find((currency) => currency.code === code.toUpperCase());
  }
}
