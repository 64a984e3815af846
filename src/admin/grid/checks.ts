import { useCheck } from '../fields/form-field.tsx';
import { isBlank } from '../fields/shapes.ts';
import { useTexts } from '../i18n/texts.ts';
import { type Draft, isTyped, type Row } from './draft.ts';
import { identityOf, nameOf, type Table } from './table.ts';
import { texts } from './texts.ts';

/** Ticks do not count: they have a value whether or not anyone chose it. */
export const isBlankRow = (table: Table, { values }: Row) =>
  !nameOf(table, values) &&
  table.columns.every(
    (field) => field === table.options || field.widget === 'checkbox' || !field.editable || isBlank(values[field.name]),
  );

/** Gives each row its faults, those of the whole row under the name `''`. What was stored blank or twice can still be edited. */
export function useRowChecks(): (table: Table, draft: Draft) => Draft {
  const t = useTexts(texts);
  const check = useCheck();

  return (table, draft) => {
    const holders = new Map<string, Row>();
    const isRenamed = ({ record, values, stored }: Row) =>
      !record || identityOf(table, values) !== identityOf(table, stored);
    for (const row of draft.rows) if (!isRenamed(row)) holders.set(identityOf(table, row.values), row);

    function faultOf(row: Row): string | undefined {
      if (!isRenamed(row)) return undefined;
      if (isBlankRow(table, row) && (!row.record || draft.rows.length > 1)) return t('blank');
      if (!table.options) return undefined;
      const twin = holders.get(identityOf(table, row.values));
      if (twin) return t('twin', { number: draft.rows.indexOf(twin) + 1 });
      holders.set(identityOf(table, row.values), row);
      return undefined;
    }

    const rows = draft.rows.map((row) => {
      if (row.record && !isTyped(row)) return { ...row, faults: {} };
      const typed = table.fields.filter(({ name, creatable }) => (row.record ? name in row.before : creatable));
      const found = [['', faultOf(row)], ...typed.map((field) => [field.name, check(field, row.values[field.name])])];
      return { ...row, faults: Object.fromEntries(found.filter(([, fault]) => fault)) };
    });
    return { ...draft, rows };
  };
}
