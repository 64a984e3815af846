import { Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import { Button, Card } from 'react-bootstrap';
import { flushSync } from 'react-dom';
import type { Resource } from '../api/documents.ts';
import { useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';
import { ErrorNotice } from '../shell/notices.tsx';
import { HistoryEntries, useChangeLog } from '../views/history.tsx';
import { columnsOf } from './cells.ts';
import { DeletedRows, RemovedRows } from './deleted-rows.tsx';
import { type Row, rowOf } from './draft.ts';
import { Grid, type GridHandle } from './grid.tsx';
import { OptionLines } from './option-lines.tsx';
import { optionsOf } from './options.ts';
import { nameOf, type Table } from './table.ts';
import { texts } from './texts.ts';
import type { Rows } from './use-rows.ts';
import '../views/views.css';
import './grid.css';

interface Props {
  readonly rows: Rows;
  readonly table: Table;
  /** Undefined on the page of a new record. */
  readonly record?: Resource;
}

/** A to-many relationship's records, edited in place and saved with the page. */
export function ChildRows({ rows, table, record }: Props) {
  const t = useTexts(texts);
  const id = useId();
  const log = useChangeLog();
  const grid = useRef<GridHandle>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const [inspected, setInspected] = useState<Row>();
  const { field, description, canAdd } = table;
  const all = rows.draftOf(table).rows;
  const options = optionsOf(table, all);
  const isLoaded = rows.isLoaded(table);
  const [filter, key = 'id'] = field.related?.filter ?? [];
  // A new record's form has the fields of its only row already.
  const isImplied = !record && all.length === 1 && all[0]?.isImplied && options.length === 0;

  const showFault = useEffectEvent(() =>
    grid.current?.focusRow(all.findIndex(({ faults }) => Object.keys(faults).length > 0)),
  );
  useEffect(() => {
    if (rows.refusals > 0) requestAnimationFrame(() => showFault());
  }, [rows.refusals]);

  function add() {
    flushSync(() => rows.change(table, (draft) => ({ ...draft, rows: [...draft.rows, rowOf(table)] })));
    grid.current?.focusRow(all.length);
  }
  const closeHistory = () => setInspected(undefined);
  const keepFocus = () => addButton.current?.focus({ preventScroll: true });

  return (
    <Card as="section" className="child-rows" aria-labelledby={id} body>
      <div className="view-head">
        <h2 className="view-title" id={id}>
          {field.label}
        </h2>
        {canAdd && isLoaded && (
          <Button ref={addButton} variant="outline-secondary" size="sm" onClick={add}>
            <Plus size={16} /> {t('add', { label: description.label.one.toLowerCase() })}
          </Button>
        )}
      </div>
      <ErrorNotice error={rows.error} />
      {!isLoaded && !rows.error && <p className="view-empty">{t('loading')}</p>}
      {isLoaded && canAdd && table.options?.editable && <OptionLines rows={rows} table={table} options={options} />}
      {all.length > 0 && !isImplied && (
        <Grid
          ref={grid}
          table={table}
          columns={columnsOf(table, options)}
          rows={all}
          change={(how) => rows.change(table, how)}
          onRemoved={keepFocus}
          onHistory={log && setInspected}
        />
      )}
      {all.length > 1 && description.can.update && <p className="form-text mb-0">{t('keys')}</p>}
      <RemovedRows rows={rows} table={table} onDone={keepFocus} />
      {record && filter && description.can.listDeleted && description.can.restore && (
        <DeletedRows
          rows={rows}
          table={table}
          filter={{ [`filter[${filter}]`]: key === 'id' ? record.id : String(record.attributes[key]) }}
          onDone={keepFocus}
        />
      )}
      {log && inspected?.record && (
        <Dialog
          title={t('historyOf', { name: nameOf(table, inspected.values) || description.label.one })}
          onDismiss={closeHistory}
          buttons={
            <Button variant="outline-secondary" onClick={closeHistory}>
              {t('close')}
            </Button>
          }
        >
          <HistoryEntries log={log} id={inspected.record.id} />
        </Dialog>
      )}
    </Card>
  );
}
