import { Plus } from 'lucide-react';
import { useId, useRef, useState } from 'react';
import { Button, Card } from 'react-bootstrap';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import type { Resource } from '../api/documents.ts';
import { useDescription } from '../api/queries.ts';
import { stamps } from '../forms/columns.tsx';
import { standInsFor } from '../forms/row-fields.tsx';
import { useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';
import { ErrorNotice } from '../shell/notices.tsx';
import { ChildRow } from './child-row.tsx';
import { texts } from './child-texts.ts';
import { HistoryEntries, useChangeLog } from './history.tsx';
import { ShowMore, usePages } from './pages.tsx';
import './views.css';
import './child-rows.css';

interface Props {
  readonly description: ResourceDescription;
  readonly field: FieldDescription;
  readonly record: Resource;
}

const pageSize = 50;

/** A to-many relationship's records, each edited in place and saved by itself. */
export function ChildRows({ description: parent, field, record }: Props) {
  const t = useTexts(texts);
  const id = useId();
  const log = useChangeLog();
  const description = useDescription(field.related?.type);
  const { items, error, isPending, more } = usePages(`${parent.path}/${record.id}/${field.name}`, {}, pageSize);
  const [added, setAdded] = useState<readonly number[]>([]);
  const [inspected, setInspected] = useState<{ id: string; name: string }>();
  const addButton = useRef<HTMLButtonElement>(null);
  if (!description) return null;

  const named = (name: string | undefined) => description.fields.filter((known) => known.name === name);
  const [link] = named(field.related?.inverse);
  const columns = description.columns.flatMap((name) => [...named(name), ...standInsFor(name, description.fields)]);
  const details = description.fields.filter(
    (other) => other.readable && !other.related && !columns.includes(other) && !stamps.includes(other.name),
  );
  const table = { description, columns, details, link, parentId: record.id };
  const nameAt = (index: number) => t('row', { label: description.label.one, number: index + 1 });
  const closeHistory = () => setInspected(undefined);
  const keepFocus = () => addButton.current?.focus({ preventScroll: true });

  return (
    <Card as="section" className="child-rows" aria-labelledby={id} body>
      <div className="view-head">
        <h2 className="view-title" id={id}>
          {field.label}
        </h2>
        {description.can.create && link && (
          <Button
            ref={addButton}
            variant="outline-secondary"
            size="sm"
            onClick={() => setAdded([...added, (added.at(-1) ?? 0) + 1])}
          >
            <Plus size={16} /> {t('add', { label: description.label.one.toLowerCase() })}
          </Button>
        )}
      </div>
      <ErrorNotice error={error} />
      {items.length + added.length === 0 ? (
        !error && <p className="view-empty">{t(isPending ? 'loading' : 'empty')}</p>
      ) : (
        <div className="child-scroll">
          <table className="view-table">
            <thead>
              <tr>
                {table.columns.map(({ name, label, hint, widget }) => (
                  <th key={name} scope="col" title={hint} data-widget={widget}>
                    {label}
                  </th>
                ))}
                <th scope="col" className="child-actions">
                  <span className="visually-hidden">{t('actions')}</span>
                </th>
              </tr>
            </thead>
            {items.map((item, index) => (
              <ChildRow
                key={item.id}
                table={table}
                record={item}
                name={nameAt(index)}
                onGone={keepFocus}
                onHistory={log && (() => setInspected({ id: item.id, name: nameAt(index) }))}
              />
            ))}
            {added.map((key, index) => (
              <ChildRow
                key={key}
                table={table}
                name={nameAt(items.length + more.left + index)}
                onGone={() => {
                  setAdded((keys) => keys.filter((other) => other !== key));
                  keepFocus();
                }}
              />
            ))}
          </table>
        </div>
      )}
      <ShowMore {...more} />
      {log && inspected && (
        <Dialog
          title={t('historyOf', { name: inspected.name })}
          onDismiss={closeHistory}
          buttons={
            <Button variant="outline-secondary" onClick={closeHistory}>
              {t('close')}
            </Button>
          }
        >
          <HistoryEntries log={log} id={inspected.id} />
        </Dialog>
      )}
    </Card>
  );
}
