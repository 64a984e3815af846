import fc from 'fast-check';
import { expect, test } from 'vitest';
import { occurrenceMask, Postings, slotAfter } from '../../src/toolkit/search/postings.ts';

function decoded(entries) {
  let slot = 0;
  return [...entries].flatMap((entry) => {
    slot = slotAfter(slot, entry);
    return entry < 0 ? [] : [[slot, entry & occurrenceMask]];
  });
}

test('postings give back what was added, across blocks and long gaps, and from any entry on', () => {
  const gap = fc.oneof({ weight: 9, arbitrary: fc.nat(3) }, fc.constantFrom(16_383, 16_384, 90_000, -2));
  const step = fc.tuple(fc.nat(1), gap, fc.nat(occurrenceMask));
  const property = fc.property(fc.array(step, { maxLength: 1500, size: 'max' }), fc.nat(), (steps, skip) => {
    const postings = new Postings();
    const added = [[[0, 0]], [[0, 0]]];
    for (const term of [0, 1]) postings.add(term, 0, 0);
    let slot = 0;
    for (const [term, distance, occurrence] of steps) {
      slot = Math.max(0, slot + distance);
      postings.add(term, slot, occurrence);
      added[term].push([slot, occurrence]);
    }

    expect(decoded(postings.read([1, 0]))).toEqual([...added[1], ...added[0]]);
    const all = [...postings.read([0])];
    const skipped = skip % (all.length + 1);
    expect([...postings.read([0], skipped)]).toEqual(all.slice(skipped));
  });
  fc.assert(property, { seed: 12, numRuns: 30 });
});
