import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complement, countOf, membersOf, setOf } from '../../src/toolkit/bitset.ts';
import { NumberColumn } from '../../src/toolkit/read-model/number-column.ts';
import { RecordIndex } from '../../src/toolkit/read-model/record-index.ts';
import { TextColumns } from '../../src/toolkit/read-model/text-columns.ts';

const options = { seed: 12, numRuns: 200 };

/** Long runs of one value fill whole blocks of 32, and their lengths end on and beside the blocks' edges. */
const inRuns = (value) =>
  fc
    .array(fc.tuple(value, fc.constantFrom(1, 1, 2, 31, 32, 33, 64)), { maxLength: 8 })
    .map((runs) => runs.flatMap(([one, length]) => Array(length).fill(one)));
const where = (rows, passes) => rows.flatMap((row, at) => (passes(row) ? [at] : []));
const listed = (set) => [...membersOf(set)];

test('records lead to their parts and back, also those that have none or very many', () => {
  const record = fc.record({ isChosen: fc.boolean(), parts: fc.constantFrom(0, 1, 3, 32, 70) });
  fc.assert(
    fc.property(inRuns(record), (records) => {
      const index = new RecordIndex(new TextColumns({ withLocale: false, without: true }));
      index.replace(
        [],
        records.map(({ parts }, at) => ({
          id: `${at}`,
          deleted: false,
          publicFrom: null,
          parts: Array(parts).fill({}),
        })),
      );
      const slots = where(records, ({ isChosen }) => isChosen);
      const chosen = setOf(slots, records.length);
      const parts = index.partsOf(chosen);

      expect(countOf(chosen)).toBe(slots.length);
      expect(listed(complement(chosen, records.length))).toEqual(where(records, ({ isChosen }) => !isChosen));
      const owners = records.flatMap((one) => Array(one.parts).fill(one));
      expect(listed(parts)).toEqual(where(owners, ({ isChosen }) => isChosen));
      expect(listed(index.ownersOf(parts))).toEqual(where(records, (one) => one.isChosen && one.parts > 0));
    }),
    options,
  );
});

test('skipping blocks changes neither a range nor its ends, while rows are added and the clock goes both ways', () => {
  const number = fc.option(fc.integer({ min: 0, max: 9 }));
  const row = fc.record({
    isChosen: fc.boolean(),
    before: number,
    after: fc.option(number, { nil: undefined, freq: 2 }),
  });
  const read = fc.record({ added: inRuns(row), now: fc.constantFrom(0, 2000), min: fc.nat(9), max: fc.nat(9) });
  fc.assert(
    fc.property(fc.array(read, { maxLength: 4 }), (reads) => {
      const column = new NumberColumn();
      const rows = [];
      for (const { added, now, min, max } of reads) {
        for (const one of added) {
          const { before, after } = one;
          const value = after === undefined ? before : { first: before, steps: [['1970-01-01T00:00:01Z', after]] };
          if (value !== null) column.set(rows.length, value);
          rows.push(one);
        }
        const values = rows.map(({ isChosen, before, after }) =>
          isChosen ? (now > 0 && after !== undefined ? after : before) : null,
        );
        const present = values.filter((value) => value !== null).sort();
        const chosen = setOf(
          where(rows, ({ isChosen }) => isChosen),
          rows.length,
        );

        expect(listed(column.between(chosen, min, max, now, rows.length))).toEqual(
          where(values, (value) => value !== null && value >= min && value <= max),
        );
        expect(column.extremes(chosen, now, rows.length)).toEqual({
          min: present[0] ?? null,
          max: present.at(-1) ?? null,
        });
      }
    }),
    options,
  );
});
