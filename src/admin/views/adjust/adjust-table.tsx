import { Link } from 'react-router';
import type { ResourceDescription, Views } from 'shelfline/contracts';
import { type Document, linkedIds, type Resource } from '../../api/documents.ts';
import { titleOf } from '../../api/queries.ts';
import { asPictures } from '../../fields/shapes.ts';
import { Thumbnail } from '../../fields/thumbnail.tsx';
import { Value } from '../../fields/value.tsx';
import { valueIn } from '../../forms/values.ts';
import { useTexts } from '../../i18n/texts.ts';
import { columnsOf, type ListState } from '../../lists/list-state.ts';
import { Heading } from '../../lists/table.tsx';
import { usePageOf } from '../use-page-of.ts';
import { Quantity } from './quantity.tsx';
import { texts } from './texts.ts';
import type { Adjustment } from './use-adjustment.ts';

interface Props {
  readonly description: ResourceDescription;
  readonly view: NonNullable<Views['adjust']>;
  readonly state: ListState;
  readonly page: Document<readonly Resource[]>;
  readonly adjustment: Adjustment;
}

export function AdjustTable({ description, view, state, page: { data, included = [] }, adjustment }: Props) {
  const t = useTexts(texts);
  const pageOf = usePageOf(description);
  const { label, titleField, sorts } = description;
  const columns = columnsOf(description);
  const sources = Object.entries(view.pictures ?? {});

  function pictureOf(record: Resource) {
    return sources.flatMap(([relationship, attribute]) => {
      const [id] = linkedIds(record, relationship);
      return asPictures(included.find((other) => other.id === id)?.attributes[attribute]);
    })[0];
  }

  function row(record: Resource) {
    const { id } = record;
    const title = titleOf(description, record);
    return columns.map((field) => {
      const value = valueIn(record, field);
      if (field.name === titleField)
        return (
          <td key={field.name} className="column-title">
            <Link to={pageOf(record)}>{title}</Link>
          </td>
        );
      const isAdjusted = field.name === view.field;
      return (
        <td key={field.name} className={`column-${field.widget}`} data-label={field.label}>
          {isAdjusted && typeof value !== 'number' ? (
            <span className="text-body-secondary">{t('untracked')}</span>
          ) : isAdjusted && view.path ? (
            <Quantity id={id} title={title} label={field.label} stored={Number(value)} adjustment={adjustment} />
          ) : (
            <Value field={field} value={value} included={included} />
          )}
        </td>
      );
    });
  }

  return (
    <div className="table-responsive position-relative">
      <table className="table list-table adjust-table" aria-label={label.many}>
        <thead>
          <tr>
            {sources.length > 0 && (
              <th scope="col" className="column-images">
                <span className="visually-hidden">{t('picture')}</span>
              </th>
            )}
            {columns.map((field) => (
              <Heading key={field.name} field={field} isSortable={sorts.includes(field.name)} state={state} />
            ))}
          </tr>
        </thead>
        <tbody>
          {data.map((record) => (
            <tr key={record.id}>
              {sources.length > 0 && (
                <td className="column-images">
                  <Thumbnail picture={pictureOf(record)} />
                </td>
              )}
              {row(record)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
