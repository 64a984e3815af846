import type { FieldDescription } from 'shelfline/contracts';
import { isBlank } from '../fields/shapes.ts';
import { Value } from '../fields/value.tsx';
import { type Values, valueAt } from '../forms/values.ts';

const withoutEmptyColumns = (table: FieldDescription, rows: unknown) => ({
  ...table,
  columns: table.columns?.filter(({ name }) => [rows].flat().some((row) => !isBlank(valueAt(row, name)))),
});

interface Props {
  readonly title: string;
  readonly fields: readonly FieldDescription[];
  readonly result: Values;
  /** Where a table sets old values beside new ones, an empty column says something. */
  readonly keepsEmptyColumns: boolean;
}

/** The counts and tables in a tool's result. */
export function ToolReport({ title, fields, result, keepsEmptyColumns }: Props) {
  const given = fields.filter(({ name }) => !isBlank(valueAt(result, name)));
  const tables = given.filter(({ widget }) => widget === 'table');
  return (
    <>
      <h3 className="h6">{title}</h3>
      <dl className="tool-counts">
        {given
          .filter((field) => !tables.includes(field))
          .map((field) => (
            <div key={field.name}>
              <dt>{field.label}</dt>
              <dd>
                <Value field={field} value={valueAt(result, field.name)} />
              </dd>
            </div>
          ))}
      </dl>
      {tables.map((field) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls, and the keyboard must reach it
        <section key={field.name} aria-label={field.label} className="tool-table" tabIndex={0}>
          <h4 className="h6">{field.label}</h4>
          <Value
            field={keepsEmptyColumns ? field : withoutEmptyColumns(field, valueAt(result, field.name))}
            value={valueAt(result, field.name)}
          />
        </section>
      ))}
    </>
  );
}
