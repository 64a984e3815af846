import { ArrowDown, ArrowUp, ChevronDown, ChevronUp, History, type LucideIcon, Trash2, Undo2 } from 'lucide-react';
import { Field } from '../fields/field.tsx';
import { Value } from '../fields/value.tsx';
import { useTexts } from '../i18n/texts.ts';
import { type Column, columnOf, isInput } from './cells.ts';
import { isTyped, type Row, typeInto } from './draft.ts';
import type { Table } from './table.ts';
import { texts } from './texts.ts';

interface Props {
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly row: Row;
  readonly index: number;
  readonly isOpened: boolean;
  onToggle(): void;
  onChange(change: (row: Row) => Row): void;
  onMove(by: number): void;
  onRemove(): void;
  readonly onHistory: (() => void) | undefined;
}

export function GridRow({ table, columns, row, index, isOpened, onToggle, onChange, onMove, ...on }: Props) {
  const t = useTexts(texts);
  const { details, description } = table;
  const { record, faults } = row;
  const isOpen = isOpened || details.some(({ name }) => faults[name]);
  const firstOption = columns.find(({ isOption }) => isOption);

  // The row's own fields, and then those of each currency or language.
  const groups = [...new Set(details.map(({ standsFor }) => standsFor?.value))].map(
    (value) => [value, details.filter(({ standsFor }) => standsFor?.value === value)] as const,
  );

  function cell(column: Column, compact: boolean) {
    const field = compact ? { ...column.field, hint: undefined } : column.field;
    // The server has yet to work out a new row's read-only values.
    if (!isInput(field, row)) return record && <Value field={field} value={column.read(row)} />;
    return (
      <Field
        field={field}
        value={column.read(row)}
        error={column.isOption && column !== firstOption ? undefined : faults[field.name]}
        onChange={(value) => {
          // Mending a fault must not close the fields that it opened.
          if (isOpen && !isOpened) onToggle();
          onChange((latest) => column.write(latest, value));
        }}
        compact={compact}
      />
    );
  }

  const action = (text: keyof typeof texts, Icon: LucideIcon, onClick: () => void, expanded?: boolean) => (
    <button
      type="button"
      className="icon-action"
      data-action={text}
      title={t(text)}
      aria-label={t(text)}
      aria-expanded={expanded}
      onClick={onClick}
    >
      <Icon size={16} />
    </button>
  );

  return (
    <tbody
      aria-label={t('row', { label: description.label.one, number: index + 1 })}
      data-key={row.key}
      data-row={index}
      className={!record || isTyped(row) ? 'grid-changed' : undefined}
    >
      <tr>
        {columns.map((column, at) => (
          <td key={column.key} data-column={at} data-field={column.key} data-widget={column.field.widget}>
            {cell(column, true)}
          </td>
        ))}
        <td className="child-actions">
          {details.length > 0 && action('details', isOpen ? ChevronUp : ChevronDown, onToggle, isOpen)}
          {table.position && action('up', ArrowUp, () => onMove(-1))}
          {table.position && action('down', ArrowDown, () => onMove(1))}
          {record && isTyped(row)
            ? action('discard', Undo2, () => onChange((latest) => typeInto(latest, latest.stored)))
            : record && on.onHistory && action('history', History, on.onHistory)}
          {(!record || description.can.delete) && action('deleteRow', Trash2, on.onRemove)}
        </td>
      </tr>
      {isOpen && (
        <tr className="child-details">
          <td colSpan={columns.length + 1}>
            {groups.map(([value, members]) => (
              <div key={value ?? ''}>
                {members.map((field) => (
                  <div key={field.name} data-widget={field.widget}>
                    {!isInput(field, row) && <div className="text-body-secondary">{field.label}</div>}
                    {cell(columnOf(field), false)}
                  </div>
                ))}
              </div>
            ))}
          </td>
        </tr>
      )}
      {faults[''] && (
        <tr className="child-notice">
          <td colSpan={columns.length + 1}>
            <div className="invalid-feedback d-block mt-0" role="alert">
              {faults['']}
            </div>
          </td>
        </tr>
      )}
    </tbody>
  );
}
