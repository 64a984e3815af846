import { isBlank } from '../fields/shapes.ts';
import { type Row, rowOf, typeInto } from './draft.ts';
import { optionsIn, type Table } from './table.ts';

export interface Option {
  readonly name: string;
  readonly values: readonly string[];
}

/** Options multiply, and one batch must be able to save all that they make. */
export const maxRows = 2500;

export function optionsOf(table: Table, rows: readonly Row[]): Option[] {
  const found = new Map<string, Set<string>>();
  for (const row of rows)
    for (const [name, value] of optionsIn(table, row.values))
      found.set(name, (found.get(name) ?? new Set()).add(value));
  return [...found].map(([name, values]) => ({ name, values: [...values].filter(Boolean) }));
}

/** Splits at commas, but for those inside a value that is `known`. */
export function readValues(text: string, known: readonly string[] = []): string[] {
  const withComma = known.filter((value) => value.includes(',')).sort((a, b) => b.length - a.length);
  const values = new Map<string, string>();
  for (let rest = text.trim(); rest; ) {
    const whole = withComma.find((value) => rest.startsWith(value) && /^\s*(,|$)/.test(rest.slice(value.length)));
    const part = whole ?? rest.split(',', 1)[0] ?? '';
    const value = part.trim();
    // Stored values may differ only in case, and must all be kept.
    const key = known.includes(value) ? value : ([...values.keys()].find((one) => sameText(one, value)) ?? value);
    if (value && !values.has(key)) values.set(key, value);
    rest = rest.slice(part.length).replace(/^\s*,?\s*/, '');
  }
  return [...values.values()];
}

export const sameText = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

export const optionIn = (table: Table, row: Row, name: string) =>
  optionsIn(table, row.values).find(([known]) => known === name)?.[1] ?? '';

const withPairs = ({ options }: Table, row: Row, pairs: readonly (readonly [string, string])[]) =>
  options ? typeInto(row, { [options.name]: Object.fromEntries(pairs) }) : row;

export const withOption = (table: Table, row: Row, name: string, value: string) =>
  withPairs(table, row, [...optionsIn(table, row.values), [name, value]]);

/** A new row with another's options and amounts of money. A count that the other keeps starts at 0, since a blank one is not counted at all. */
function siblingOf(table: Table, row: Row): Row {
  const start = table.columns.flatMap(({ name, widget, integer, nullable, creatable, editable }) => {
    if (!creatable || !editable) return [];
    if (widget === 'money') return [[name, row.values[name]]];
    return integer && nullable && !isBlank(row.values[name]) ? [[name, 0]] : [];
  });
  const sibling = typeInto(rowOf(table), Object.fromEntries(start));
  return withPairs(table, sibling, optionsIn(table, row.values));
}

/** Adds a row for each new value and each combination of the other options, behind the rows that share its earlier options. */
function withValues(table: Table, rows: readonly Row[], name: string, added: readonly string[]): Row[] | undefined {
  const names = optionsOf(table, rows).map((option) => option.name);
  const keyBy = (among: readonly string[]) => (row: Row) =>
    JSON.stringify(among.map((one) => optionIn(table, row, one)));
  const groupOf = keyBy(names.slice(0, names.indexOf(name)));
  const combinationOf = keyBy(names.filter((other) => other !== name));
  const models = [...new Map(rows.map((row) => [combinationOf(row), row])).values()];
  if (added.length > 0 && rows.length + models.length * added.length > maxRows) return undefined;

  const lasts = new Map(rows.map((row) => [groupOf(row), row]));
  const groups = new Map<string, Row[]>();
  for (const model of models) groups.set(groupOf(model), [...(groups.get(groupOf(model)) ?? []), model]);
  return rows.flatMap((row) => {
    const group = lasts.get(groupOf(row)) === row ? (groups.get(groupOf(row)) ?? []) : [];
    return [
      row,
      ...added.flatMap((value) => group.map((one) => withOption(table, siblingOf(table, one), name, value))),
    ];
  });
}

/**
 * The rows once an option has been added or changed, or undefined if they would be too many. Values that are replaced
 * one for one are renamed. An option without values is taken off every row.
 */
export function withChangedOption(table: Table, rows: readonly Row[], old: Option | undefined, next: Option) {
  const { name, values } = next;
  const [first, ...others] = values;
  const mapPairs = (row: Row, change: (value: string) => [string, string][]) =>
    withPairs(
      table,
      row,
      optionsIn(table, row.values).flatMap((pair) => (pair[0] === old?.name ? change(pair[1]) : [pair])),
    );
  if (first === undefined) return rows.map((row) => mapPairs(row, () => []));
  if (!old?.values.length) {
    const start = (rows.length > 0 ? rows : [rowOf(table)]).map((row) => mapPairs(row, () => []));
    const marked = start.map((row) => withOption(table, row, name, first));
    return withValues(table, marked, name, others);
  }

  const dropped = old.values.filter((value) => !values.includes(value));
  const added = values.filter((value) => !old.values.includes(value));
  const isRenaming = dropped.length === added.length;
  const renamed = rows.map((row) =>
    mapPairs(row, (value) => [[name, (isRenaming && added[dropped.indexOf(value)]) || value]]),
  );
  if (isRenaming) return renamed;
  return withValues(table, renamed, name, added)?.filter((row) => !dropped.includes(optionIn(table, row, name)));
}
