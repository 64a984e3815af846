import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import type { Document, Resource } from '../api/documents.ts';
import { titleOf } from '../api/queries.ts';
import { Value } from '../fields/value.tsx';
import { currencyOf, valueIn } from '../forms/values.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { DryRunBadge } from '../views/upload/dry-run-badge.tsx';
import { columnsOf, type ListState } from './list-state.ts';
import type { Selection } from './use-selection.ts';

const texts = defineTexts({
  selectAll: { en: 'Select all on this page', ru: 'Выбрать все на странице' },
  select: { en: 'Select {title}', ru: 'Выбрать «{title}»' },
  sortBy: { en: 'Sort by', ru: 'Сортировка:' },
  actions: { en: 'Actions', ru: 'Действия' },
});

interface HeadingProps {
  readonly field: FieldDescription;
  readonly isSortable: boolean;
  readonly state: ListState;
}

export function Heading({ field: { name, label, widget }, isSortable, state: { sort, change } }: HeadingProps) {
  const direction = sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined;
  const next = direction === 'ascending' ? `-${name}` : direction ? '' : name;
  return (
    <th scope="col" className={`column-${widget}`} aria-sort={direction}>
      {isSortable ? (
        <button type="button" onClick={() => change({ sort: next })}>
          {label}
          {direction === 'ascending' && <ArrowUp size={14} />}
          {direction === 'descending' && <ArrowDown size={14} />}
        </button>
      ) : (
        <span className={widget === 'images' || widget === 'image' ? 'visually-hidden' : undefined}>{label}</span>
      )}
    </th>
  );
}

interface Props {
  readonly description: ResourceDescription;
  readonly state: ListState;
  readonly page: Document<readonly Resource[]>;
  /** Given where records can be selected. */
  readonly selection: Selection | undefined;
  readonly actionOf: ((record: Resource) => ReactNode) | undefined;
}

export function Table({ description, state, page: { data, included }, selection, actionOf }: Props) {
  const t = useTexts(texts);
  const { path, titleField, sorts, label, fields, views } = description;
  const { search } = useLocation();
  const listed = columnsOf(description);
  // The title is the way into a record, so it is always a column.
  const columns = [...fields.filter((field) => field.name === titleField && !listed.includes(field)), ...listed];

  function titleCell(record: Resource) {
    const title = titleOf(description, record);
    // A deleted record has no page.
    return state.showsDeleted ? (
      title
    ) : (
      <Link to={`${path}/${record.id}`} state={{ listQuery: search }}>
        {title}
      </Link>
    );
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section className="table-responsive position-relative" aria-label={label.many} tabIndex={0}>
      <table className="table table-hover list-table">
        <thead>
          <tr data-label={t('sortBy')}>
            {selection && (
              <th scope="col" className="column-select">
                <input
                  type="checkbox"
                  className="form-check-input"
                  aria-label={t('selectAll')}
                  checked={data.every(selection.has)}
                  onChange={({ target }) => selection.set(data, target.checked)}
                />
              </th>
            )}
            {columns.map((field) => (
              <Heading key={field.name} field={field} isSortable={sorts.includes(field.name)} state={state} />
            ))}
            {actionOf && (
              <th scope="col" className="column-action">
                <span className="visually-hidden">{t('actions')}</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {data.map((record) => (
            <tr key={record.id}>
              {selection && (
                <td className="column-select">
                  <input
                    type="checkbox"
                    className="form-check-input"
                    aria-label={t('select', { title: titleOf(description, record) })}
                    checked={selection.has(record)}
                    onChange={({ nativeEvent }) =>
                      selection.toggle(record, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
                    }
                  />
                </td>
              )}
              {columns.map((field) =>
                field.name === titleField ? (
                  <td key={field.name} className="column-title">
                    {titleCell(record)}
                    {views.upload && <DryRunBadge record={record} />}
                  </td>
                ) : (
                  <td key={field.name} className={`column-${field.widget}`} data-label={field.label}>
                    <Value
                      field={field}
                      value={valueIn(record, field)}
                      among={record.attributes}
                      included={[...(included ?? []), ...data]}
                      currency={currencyOf(record)}
                    />
                  </td>
                ),
              )}
              {actionOf && <td className="column-action">{actionOf(record)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
