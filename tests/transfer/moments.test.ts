import { expect, test } from 'vitest';
import { Findings } from '../../domains/transfer/findings.ts';
import { Columns } from '../../domains/transfer/reading/columns.ts';
import { DateEvidence } from '../../domains/transfer/reading/dates.ts';
import { readMoment } from '../../domains/transfer/reading/moments.ts';
import { Row } from '../../domains/transfer/reading/row.ts';

/** The instant, or the error. */
function read(text, edge = 'start', { timeZone = 'UTC', ...hints } = {}) {
  const findings = new Findings();
  const columns = new Columns({ number: 1, cells: ['When'] }, { when: ['When'] });
  const row = new Row({ number: 2, cells: [text] }, columns, { findings, timeZone });
  return readMoment(row, 'when', edge, hints) ?? findings.errors()[0]?.message ?? null;
}

test.for([
  ...['2030-01-31', '2030/1/31', '20300131', '31.01.2030', '31. 1. 2030', '31/01/2030', '1/31/30', '31-Jan-30'],
  ...['January 31st, 2030', 'Thursday, January 31, 2030', '31 janv. 2030', '31. Januar 2030', '31 de enero de 2030'],
  ...['31 января 2030 г.', '31 STYCZNIA 2030', '2030年1月31日', '47514', '2030-01-31 0:00:00', '1/31/2030 12:00 AM'],
])('%s is a whole day', (text) => {
  expect([read(text), read(text, 'end')]).toEqual(['2030-01-31T00:00:00.000Z', '2030-02-01T00:00:00.000Z']);
});

test.for([
  ['2030-01-31 23:59:59', '2030-01-31T23:00:00.000Z'],
  ['1/31/2030 11:59\u202fPM', '2030-01-31T23:00:00.000Z'],
  ['2030-01-31 9am', '2030-01-31T08:00:00.000Z'],
  ['2030-07-31 14:30', '2030-07-31T12:30:00.000Z'],
  ['2030-01-31T00:00:00Z', '2030-01-31T00:00:00.000Z'],
  ['2030-01-31T23:59:59.789Z', '2030-01-31T23:59:59.789Z'],
  ['2030-01-31 09:00:00 -0530', '2030-01-31T14:30:00.000Z'],
  ['1896048000', '2030-01-31T00:00:00.000Z'],
  ['', null],
])('in Berlin, the end %s is %s', ([text, instant]) => {
  expect(read(text, 'end', { timeZone: 'Europe/Berlin' })).toBe(instant);
});

test.for([
  ['Europe/Berlin', '2024-03-31', '2024-03-30T23:00', '2024-03-31T22:00'],
  ['America/New_York', '2024-11-03', '2024-11-03T04:00', '2024-11-04T05:00'],
  ['America/Havana', '2024-03-10', '2024-03-10T05:00', '2024-03-11T04:00'],
  ['America/Havana', '2024-11-03', '2024-11-03T04:00', '2024-11-04T05:00'],
])('in %s the clocks change on %s', ([timeZone, day, start, end]) => {
  expect(['start', 'end'].map((edge) => read(day, edge, { timeZone }).slice(0, 16))).toEqual([start, end]);
});

test.for(['30.02.2030', '2030-01-31 25:00', '2030-01', 'soon', '12', '1 jui 2030', '2030-01-31 9:00 EST'])(
  '%s is refused',
  (text) => expect(read(text)).toContain('is not a date'),
);

test('an ambiguous date is refused, unless other dates settle it', () => {
  const beside = (...others) => {
    const evidence = new DateEvidence();
    for (const other of others) evidence.see(other);
    return read('1/2/2030', 'start', { order: evidence.order });
  };

  expect(beside('31/1/2030 23:59')).toBe('2030-02-01T00:00:00.000Z');
  expect(beside('1/31/2030', '3/3/2030')).toBe('2030-01-02T00:00:00.000Z');
  expect(beside('31 Jan 2030', '2030-01-31')).toContain('can be 2030-02-01 or 2030-01-02');
  expect(beside('31/1/2030', '1/31/2030')).toContain('can be');
  expect(read('31.01.99')).toContain('can be 1999-01-31 or 2099-01-31');
});
