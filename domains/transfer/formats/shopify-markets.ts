import type { Findings } from '../findings.ts';
import { headersOf } from '../reading/columns.ts';
import type { RawRow } from '../reading/csv.ts';

const marketHeader = /^(compare.at )?price \/ \S/i;

/** Watches the columns of markets' prices. A market's name does not tell its currency, so only the user can. */
export class MarketPrices {
  readonly #header: RawRow;
  readonly #findings: Findings;
  readonly #currencies: readonly string[];
  readonly #watched: Map<number, string>;

  /** `currencies` are those beside the store's own. */
  constructor(header: RawRow, findings: Findings, currencies: readonly string[]) {
    this.#header = header;
    this.#findings = findings;
    this.#currencies = currencies;
    this.#watched = new Map(
      [...headersOf(header).entries()].filter(([index, name]) => marketHeader.test(name) && !header.mapped?.has(index)),
    );
  }

  see(row: RawRow): void {
    for (const [index, column] of this.#watched) {
      if (!row.cells[index]?.trim()) continue;
      this.#watched.delete(index);
      const field = /^compare/i.test(column) ? 'compareAtPrice' : 'price';
      const [only, second] = this.#currencies;
      const pair = JSON.stringify(`${column}=${field} (${only && !second ? only : 'CODE'})`);
      this.#findings.warn(
        { row: this.#header.number, column },
        `To import this market's prices, map the column to their currency (--map ${pair}), which must be in SHELFLINE_CURRENCIES`,
      );
    }
  }
}
