import { expect } from 'vitest';
import { runSql } from '../support/scratch.ts';
import { answerTo } from './writers.ts';

/** The first two sell out often, so adjustments are refused and products leave the lists of what is in stock. */
const opening = { 'SHELF-A': 2, 'SHELF-B': 5, 'SHELF-C': 100_000, 'SHELF-D': 100_000 };
const skus = Object.keys(opening);

/** Such a product is updated whenever it sells out or returns, in an order that no client knows. */
export const isOnShelf = ({ label }) => skus.includes(label);

/** The stock adjustments that clients were told of. All checkouts share the same few variants. */
export class StockLedger {
  /** The lines of each saved adjustment, by its reference. */
  saved = new Map();
  #doubts = new Map();
  #database;
  #figures;

  constructor(database, figures) {
    this.#database = database;
    this.#figures = figures;
  }

  async open(server) {
    for (const [sku, stock] of Object.entries(opening)) {
      const { status } = await server.create('products', { name: sku, sku, stock, price: '5', status: 'published' });
      expect(status).toBe(201);
    }
  }

  async keepAdjusting({ server, prefix, random, signal }) {
    for (let count = 0; !signal.aborted; count++) {
      const reference = `${prefix}-${count}`;
      const lines = Array.from({ length: 2 }, () => ({ sku: skus[random(4)], delta: [-2, -1, -1, 3][random(4)] }));
      const body = JSON.stringify({ data: { type: 'stockAdjustments', attributes: { reference, lines } } });
      const answer = await answerTo(server.send('POST', 'stock-adjustments', body), reference, [409]);
      if (!answer) {
        this.#figures.unanswered++;
        return void this.#doubts.set(reference, lines);
      }
      if (answer.status === 409) continue;
      this.#figures.adjustments++;
      this.saved.set(reference, lines);
    }
  }

  traces() {
    return [...this.saved.keys()].map((reference) => `inventory.adjustmentCreated ${reference}`);
  }

  async faults() {
    const rows = await runSql(this.#database, 'select reference from stock_adjustments');
    const stored = new Set(rows.map(({ reference }) => reference));
    for (const [reference, lines] of this.#doubts) {
      if (!stored.has(reference)) continue;
      this.#figures.unansweredButSaved++;
      this.saved.set(reference, lines);
    }
    this.#doubts.clear();

    const expected = { ...opening };
    for (const { sku, delta } of [...this.saved.values()].flat()) expected[sku] += delta;
    const variants = await runSql(this.#database, `select sku, stock from product_variants where sku like 'SHELF-%'`);
    const found = Object.fromEntries(variants.map(({ sku, stock }) => [sku, stock]));
    const told = new Set(this.saved.keys());
    return [
      ...[...told.difference(stored)].map((reference) => `the adjustment ${reference} is lost`),
      ...[...stored.difference(told)].map((reference) => `the adjustment ${reference} should not be there`),
      ...skus
        .filter((sku) => found[sku] !== expected[sku])
        .map((sku) => `the stock of ${sku} is ${found[sku]}, not ${expected[sku]}`),
    ];
  }
}
