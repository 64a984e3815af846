import { Button } from 'react-bootstrap';
import type { FieldDescription } from 'shelfline/contracts';
import { Field } from '../fields/field.tsx';
import { useTexts } from '../i18n/texts.ts';
import { impliedRow, typeInto } from './draft.ts';
import { shortcutOf, standInsFor, type Table } from './table.ts';
import { texts } from './texts.ts';
import type { Rows } from './use-rows.ts';

/** A field of a record's form that shows and edits a cell of its only row, so that the two cannot disagree. */
export interface Shortcut {
  readonly table: Table;
  readonly column: FieldDescription;
}

export function shortcutAmong(tables: readonly Table[], field: FieldDescription): Shortcut | undefined {
  const [table] = tables;
  const column = table && shortcutOf(table, field);
  return column && { table, column };
}

/** The columns that stand for a field, such as its amounts in other currencies. */
export const columnsBeside = ({ table }: Shortcut, { name }: FieldDescription) => standInsFor(name, table.columns);

export const useRowsNote = () => {
  const t = useTexts(texts);
  return ({ table }: Shortcut) => t('fromRows', { rows: table.field.label });
};

/** Typing in it makes the row if there is none. */
export function ShortcutField({ rows, table, column }: Shortcut & { readonly rows: Rows }) {
  const [row] = rows.draftOf(table).rows;
  const set = (value: unknown) =>
    rows.change(table, ({ rows: [only = impliedRow(table), ...others], ...draft }) => ({
      ...draft,
      rows: [typeInto(only, { [column.name]: value }), ...others],
    }));
  return (
    <Field field={column} value={row?.values[column.name] ?? null} error={row?.faults[column.name]} onChange={set} />
  );
}

function goTo({ name }: FieldDescription) {
  const cell = [...document.querySelectorAll<HTMLElement>('.child-rows td')].find(
    ({ dataset }) => dataset.field === name,
  );
  // Without rows, it leads to the button that adds one.
  const place = cell ?? document.querySelector('.child-rows .view-head');
  place?.scrollIntoView({ block: 'center' });
  place?.querySelector<HTMLElement>('input, button')?.focus();
}

/** Each leads to a field's column in the child rows. */
export function RowLinks({ fields }: { readonly fields: readonly FieldDescription[] }) {
  return fields.map((field) => (
    <Button key={field.name} variant="link" size="sm" className="px-0 me-3" onClick={() => goTo(field)}>
      {field.label} <span aria-hidden>↓</span>
    </Button>
  ));
}
