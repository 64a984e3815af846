import { Button } from 'react-bootstrap';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useRefresh } from '../api/queries.ts';
import { valuesOf } from '../forms/values.ts';
import { useTexts } from '../i18n/texts.ts';
import { useNotify } from '../shell/notices.tsx';
import { ShowMore, usePages } from '../views/pages.tsx';
import { follow, type Row } from './draft.ts';
import { identityOf, nameOf, type Table } from './table.ts';
import { texts } from './texts.ts';
import type { Rows } from './use-rows.ts';

interface Props {
  readonly rows: Rows;
  readonly table: Table;
  /** The button that was pressed is about to vanish. */
  onDone(): void;
}

function Entry({ name, action, onClick }: { readonly name: string; readonly action: string; onClick(): void }) {
  return (
    <li>
      {name}{' '}
      <Button variant="link" size="sm" aria-label={`${action}: ${name}`} onClick={onClick}>
        {action}
      </Button>
    </li>
  );
}

/** The rows that the next save deletes. */
export function RemovedRows({ rows, table, onDone }: Props) {
  const t = useTexts(texts);
  const { removed } = rows.draftOf(table);
  if (removed.length === 0) return null;

  function keep(row: Row) {
    rows.change(table, (draft) => {
      const others = draft.removed.filter(({ key }) => key !== row.key);
      return follow(table, { ...draft, removed: others, rows: [...draft.rows, row] }, draft.records);
    });
    onDone();
  }

  return (
    <div className="grid-deleted">
      {t('removed')}
      <ul>
        {removed.map((row) => (
          <Entry
            key={row.key}
            name={nameOf(table, row.values) || table.description.label.one}
            action={t('keep')}
            onClick={() => keep(row)}
          />
        ))}
      </ul>
    </div>
  );
}

/** The parent's rows in the trash. `filter` picks them from their resource's list. */
export function DeletedRows({ rows, table, filter, onDone }: Props & { readonly filter: Record<string, string> }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const refresh = useRefresh();
  const { path, label } = table.description;
  const { items, more } = usePages(path, { ...filter, 'filter[deleted]': true }, 20);
  const nameIn = (record: Resource) => nameOf(table, valuesOf(table.fields, record)) || label.one;
  if (items.length === 0) return null;

  async function restore(record: Resource) {
    const name = nameIn(record);
    const identity = identityOf(table, valuesOf(table.fields, record));
    const number = rows.draftOf(table).rows.findIndex(({ values }) => identityOf(table, values) === identity) + 1;
    if (table.options && number > 0) return notify.failure(t('taken', { name, number }));
    await api(`${path}/${record.id}/restore`, { method: 'POST' });
    notify.success(t('restored', { name }));
    onDone();
    await refresh();
  }

  return (
    <details className="grid-deleted">
      <summary>{t('trash', { count: items.length + more.left })}</summary>
      <ul>
        {items.map((record) => (
          <Entry
            key={record.id}
            name={nameIn(record)}
            action={t('restore')}
            onClick={() => restore(record).catch(notify.failure)}
          />
        ))}
      </ul>
      <ShowMore {...more} />
    </details>
  );
}
