import { expect, test } from 'vitest';
import { readCells } from '../../../src/admin/grid/cells.ts';
import {
  clashesIn,
  emptyDraft,
  follow,
  moveRow,
  rowOf,
  settle,
  typeInto,
  withRows,
} from '../../../src/admin/grid/draft.ts';
import { writesOf } from '../../../src/admin/grid/operations.ts';
import { optionsOf, readValues, withChangedOption } from '../../../src/admin/grid/options.ts';
import { nameOf } from '../../../src/admin/grid/table.ts';

const field = (name, widget) => ({ name, widget, nullable: true, creatable: true, editable: true });
const fields = [
  field('options', 'pairs'),
  field('sku', 'string'),
  { ...field('stock', 'number'), integer: true },
  field('position', 'number'),
];
const description = { type: 'parts', titleField: 'sku' };
const table = { description, fields, columns: fields, options: fields[0], position: fields[3] };
const record = (id, more = {}) => ({ type: 'parts', id, attributes: { sku: id, stock: 1, ...more } });
const draftOf = (...records) => follow(table, emptyDraft, records);

test.each([
  [
    'a\tb\r\nc\t\r\n',
    [
      ['a', 'b'],
      ['c', ''],
    ],
  ],
  ['"two\nlines"\t"a ""word"""\t5" nail', [['two\nlines', 'a "word"', '5" nail']]],
  ['1\n\n3', [['1'], [''], ['3']]],
])('the clipboard %j is read as cells', (text, cells) => expect(readCells(text)).toEqual(cells));

test('values are split at commas, but for those inside a stored value', () => {
  expect(readValues(' S,, m , M,')).toEqual(['S', 'm']);
  expect(readValues('1,5 m, 2 m, 3 m', ['1,5 m', '2 m'])).toEqual(['1,5 m', '2 m', '3 m']);
});

test('a changed option keeps the rows that it can, and does not bring back a missing combination', () => {
  const pairs = [
    ['S', 'Red'],
    ['S', 'Blue'],
    ['M', 'Red'],
  ];
  const { rows } = draftOf(...pairs.map(([Size, Colour], at) => record(`${at}`, { options: { Size, Colour } })));
  const sized = (...values) =>
    withChangedOption(table, rows, optionsOf(table, rows)[0], { name: 'Size', values })?.map((row) =>
      nameOf(table, row.values),
    );
  expect(sized('S', 'M', 'L')).toEqual(['S / Red (0)', 'S / Blue (1)', 'M / Red (2)', 'L / Red', 'L / Blue']);
  expect(sized('Small', 'M')).toEqual(['Small / Red (0)', 'Small / Blue (1)', 'M / Red (2)']);
  expect(sized('M')).toEqual(['M / Red (2)']);
  expect(sized()).toEqual(['Red (0)', 'Blue (1)', 'Red (2)']);
  expect(sized(...Array.from({ length: 2000 }, (_, at) => `${at}`))).toBeUndefined();
});

test('a row for a new value counts its stock from 0 where its sibling counts it', () => {
  const { rows } = draftOf(
    record('red', { options: { Size: 'S', Colour: 'Red' }, stock: 7 }),
    record('blue', { options: { Size: 'S', Colour: 'Blue' }, stock: 0 }),
    record('grey', { options: { Size: 'S', Colour: 'Grey' }, stock: null }),
  );
  const next = withChangedOption(table, rows, optionsOf(table, rows)[0], { name: 'Size', values: ['S', 'M'] });
  expect(next.map(({ values }) => values.stock)).toEqual([7, 0, null, 0, 0, null]);
});

test('after any moves, additions and removals, the operations in turn give the order on the page', () => {
  let seed = 17;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  for (let round = 0; round < 300; round++) {
    const order = [...'abcdefg'];
    let draft = draftOf(...order.map((id) => record(id)));
    for (let step = 0; step < 6; step++) {
      const [kind, at] = [below(4), below(draft.rows.length)];
      const added = typeInto(rowOf(table), { sku: `new${step}` });
      if (kind === 0) draft = withRows(draft, draft.rows.toSpliced(at, 1));
      else if (kind === 1) draft = withRows(draft, draft.rows.toSpliced(at, 0, added));
      else draft = moveRow(draft, at, below(draft.rows.length));
    }
    for (const { operation } of writesOf(table, draft, { type: 'things', id: '1' })) {
      const { op, ref, data } = operation;
      if (op !== 'add') order.splice(order.indexOf((ref ?? data).id), 1);
      if (data) order.splice(data.attributes.position ?? order.length, 0, data.id ?? data.attributes.sku);
    }
    expect(order).toEqual(draft.rows.map(({ values }) => values.sku));
  }
});

test('what is typed while a save runs is kept, and a new row is not added twice', () => {
  const sent = { ...emptyDraft, rows: [typeInto(rowOf(table), { sku: 'a' })] };
  const typed = { ...sent, rows: [typeInto(sent.rows[0], { stock: 5 })] };
  const settled = settle(table, typed, sent, new Map([[sent.rows[0].key, record('a', { stock: null })]]));
  expect(writesOf(table, settled, {}).map(({ operation }) => [operation.op, operation.data.attributes])).toEqual([
    ['update', { stock: 5 }],
  ]);
});

test('deleting a row that someone else has changed is a conflict', () => {
  const draft = withRows(draftOf(record('a')), []);
  expect(clashesIn(table, follow(table, draft, [record('a', { position: 3 })]))).toEqual([]);
  expect(clashesIn(table, follow(table, draft, [record('a', { stock: 0 })]))).toHaveLength(1);
});
