import { ArrowDownToLine } from 'lucide-react';
import { type ClipboardEvent, type KeyboardEvent, type Ref, useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTexts } from '../i18n/texts.ts';
import { useNotify } from '../shell/notices.tsx';
import { type Column, fillDown, paste, readCells } from './cells.ts';
import { changeRow, type Draft, moveRow, type Row, withRows } from './draft.ts';
import { GridRow } from './grid-row.tsx';
import { maxRows } from './options.ts';
import type { Table } from './table.ts';
import { texts } from './texts.ts';
import { useMayRemove } from './use-removal.ts';
import { useWindow } from './use-window.ts';

export interface GridHandle {
  /** Focuses a row's faulty input, or else its first. */
  focusRow(index: number): void;
}

interface Props {
  readonly ref: Ref<GridHandle>;
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  change(how: (draft: Draft) => Draft): void;
  onRemoved(): void;
  readonly onHistory: ((row: Row) => void) | undefined;
}

/** The cell whose input an event comes from. */
function cellOf({ target }: KeyboardEvent | ClipboardEvent) {
  if (!(target instanceof HTMLInputElement)) return undefined;
  const column = target.closest<HTMLElement>('[data-column]')?.dataset.column;
  const row = target.closest<HTMLElement>('[data-row]')?.dataset.row;
  return column && row ? { input: target, row: Number(row), column: Number(column) } : undefined;
}

/** Left and right leave a cell only from that end of its text, or when all of it is selected. */
function isAtEdge({ selectionStart: start, selectionEnd: end, value }: HTMLInputElement, step: number): boolean {
  if (start === null || (start === 0 && end === value.length)) return true;
  return start === end && start === (step < 0 ? 0 : value.length);
}

export function Grid({ ref, table, columns, rows, change, onRemoved, onHistory }: Props) {
  const t = useTexts(texts);
  const notify = useNotify();
  const mayRemove = useMayRemove(table);
  const { start, end, above, below, minHeight, reveal, boxProps } = useWindow(rows);
  const [opened, setOpened] = useState<readonly string[]>([]);

  function focus(row: number, selector: string): boolean {
    const control = rows[row] && reveal(row)?.querySelector<HTMLElement>(selector);
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
    return Boolean(control);
  }
  const focusCell = (row: number, column: number) => focus(row, `[data-column="${column}"] :is(input, select)`);
  useImperativeHandle(ref, () => ({
    focusRow: (row) => focus(row, 'input[aria-invalid="true"], [aria-invalid="true"] input') || focus(row, 'input'),
  }));

  const fill = (from: number, column: Column | undefined) =>
    column && change((draft) => ({ ...draft, rows: fillDown(draft.rows, from, column) }));

  function move(from: number, by: number, selector: string) {
    flushSync(() => change((draft) => moveRow(draft, from, from + by)));
    focus(from + by, selector);
  }

  function onKeyDown(event: KeyboardEvent) {
    const cell = cellOf(event);
    if (!cell || event.defaultPrevented || event.nativeEvent.isComposing) return;
    const { key, code, altKey, shiftKey } = event;
    const hasCommand = event.ctrlKey || event.metaKey;
    const down = key === 'Enter' ? (shiftKey ? -1 : 1) : shiftKey ? 0 : { ArrowUp: -1, ArrowDown: 1 }[key];
    const across = shiftKey || altKey || hasCommand ? 0 : { ArrowLeft: -1, ArrowRight: 1 }[key];

    if (hasCommand && code === 'KeyD') fill(cell.row, columns[cell.column]);
    else if (down && altKey && table.position) move(cell.row, down, `[data-column="${cell.column}"] input`);
    else if (down) focusCell(cell.row + down, cell.column);
    else if (across && isAtEdge(cell.input, across)) {
      let column = cell.column + across;
      while (columns[column] && !focusCell(cell.row, column)) column += across;
    } else return;
    event.preventDefault();
  }

  function onPaste(event: ClipboardEvent) {
    const cell = cellOf(event);
    const text = event.clipboardData.getData('text/plain');
    if (!cell || !/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const cells = readCells(text);
    const targets = columns.slice(cell.column).filter(({ field }) => field.editable);
    const room = table.canAdd ? Math.max(maxRows, rows.length) : rows.length;
    if (cell.row + cells.length > room || cells.some((line) => line.slice(targets.length).some(Boolean)))
      return notify.failure(t('tooMany'));
    change((draft) => ({ ...draft, rows: paste(table, draft.rows, cell.row, targets, cells) }));
  }

  async function remove(row: Row) {
    if (!(await mayRemove([row]))) return;
    change((draft) =>
      withRows(
        draft,
        draft.rows.filter(({ key }) => key !== row.key),
      ),
    );
    onRemoved();
  }

  const canFill = ({ field, isOption }: Column) =>
    rows.length > 1 && field.editable && !isOption && field.name !== table.description.titleField;
  const gap = (height: number) =>
    height > 0 && (
      <tbody aria-hidden>
        <tr style={{ height }} />
      </tbody>
    );

  return (
    <div className="child-scroll" {...boxProps}>
      <div style={{ minHeight }}>
        <table className="view-table" onKeyDown={onKeyDown} onPaste={onPaste}>
          <thead>
            <tr>
              {columns.map((column) => {
                const { label, hint, widget } = column.field;
                return (
                  <th key={column.key} scope="col" title={hint} data-widget={column.isOption ? 'option' : widget}>
                    {label}
                    {canFill(column) && (
                      <button
                        type="button"
                        className="icon-action"
                        title={t('fill', { label })}
                        onClick={() => fill(0, column)}
                      >
                        <ArrowDownToLine size={14} />
                      </button>
                    )}
                  </th>
                );
              })}
              <th scope="col" className="child-actions">
                <span className="visually-hidden">{t('actions')}</span>
              </th>
            </tr>
          </thead>
          {gap(above)}
          {rows.slice(start, end).map((row, offset) => (
            <GridRow
              key={row.key}
              table={table}
              columns={columns}
              row={row}
              index={start + offset}
              isOpened={opened.includes(row.key)}
              onToggle={() =>
                setOpened(opened.includes(row.key) ? opened.filter((key) => key !== row.key) : [...opened, row.key])
              }
              onChange={(how) => change((draft) => changeRow(draft, row.key, how))}
              onMove={(by) => move(start + offset, by, `[data-action="${by < 0 ? 'up' : 'down'}"]`)}
              onRemove={() => remove(row)}
              onHistory={onHistory && (() => onHistory(row))}
            />
          ))}
          {gap(below)}
        </table>
      </div>
    </div>
  );
}
