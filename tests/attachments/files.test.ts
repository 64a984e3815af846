import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { summaryOf } from '../../domains/transfer/summary.ts';
import { importing, places } from '../transfer/files.ts';
import { specs } from './specs.ts';

test.for([
  ['a cell that is no number', 'many', true],
  ['a value that only its own domain refuses', '9', false],
  ['a quote that is never closed', '"1', false],
])('after %s, skipping is suggested only if it helps', async ([, score, helps], { start }) => {
  const app = await start({ domains: [specs] });
  const lines = ['name,price,product.score', 'Mug,1,5', `Jug,1,${score}`];

  const report = await importing(app, lines);
  expect(places(report.errors)).toEqual([[3, 'product.score']]);
  expect(summaryOf(report, {}).includes('--skip-invalid')).toBe(helps);
  expect((await importing(app, lines, { skipInvalid: true })).refused).toBe(!helps);
});
