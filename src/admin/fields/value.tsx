import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { Link } from 'react-router';
import type { FieldDescription } from 'shelfline/contracts';
import type { Resource } from '../api/documents.ts';
import { titleOf, useDescription } from '../api/queries.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useLabels } from '../views/use-labels.ts';
import { plainText } from './markup.ts';
import { scheduleTexts, upcoming } from './schedule.ts';
import {
  asPairs,
  asPictures,
  asPoint,
  asSale,
  asSeo,
  asText,
  asTexts,
  holdsPictures,
  isBlank,
  isObject,
} from './shapes.ts';
import { Thumbnail } from './thumbnail.tsx';
import './values.css';

const texts = defineTexts({
  scheduled: scheduleTexts.scheduled,
  yes: { en: 'Yes', ru: 'Да' },
  no: { en: 'No', ru: 'Нет' },
  from: { en: 'from', ru: 'с' },
  until: { en: 'until', ru: 'до' },
});

interface Props {
  readonly field: FieldDescription;
  readonly value: unknown;
  /** The attributes of its record, which tell whether that is scheduled. */
  readonly among?: Resource['attributes'] | undefined;
  readonly included?: readonly Resource[] | undefined;
  /** The code of the currency that an amount is in, where it is known. */
  readonly currency?: string | undefined;
}

const blank = <span className="text-body-secondary">—</span>;

const isDecimal = (text: string): text is `${number}` => /^-?\d+(\.\d{1,20})?$/.test(text);

/** Shows a field's value, read-only. */
export function Value({ field, value, among, included = [], currency }: Props): ReactNode {
  const t = useTexts(texts);
  const intl = useIntl();
  const target = useDescription(field.related?.type);
  const named = useDescription(isObject(value) && value.id ? asText(value.type) : undefined);

  if (holdsPictures(field)) {
    const [first] = asPictures(value);
    return <Thumbnail picture={first} alt={first?.alt ?? undefined} />;
  }
  if (isBlank(value)) return blank;
  if (field.name === field.schedule?.field && upcoming(field, among)?.isScheduled)
    return <span className="value-badge value-blue">{t('scheduled')}</span>;

  switch (field.widget) {
    case 'password':
      return '••••••••';
    case 'html':
      return plainText(asText(value));
    case 'checkbox':
      return <span className={`value-badge value-${value ? 'green' : 'gray'}`}>{t(value ? 'yes' : 'no')}</span>;
    case 'number':
    case 'money': {
      const text = asText(value);
      if (!isDecimal(text)) return text;
      const decimals = text.split('.')[1]?.length ?? 0;
      const format = intl.formatters.getNumberFormat(intl.locale, {
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
        ...(currency && field.widget === 'money' && { style: 'currency', currency }),
      });
      return <span className="value-figure">{format.format(text)}</span>;
    }
    case 'date': {
      const text = asText(value);
      if (Number.isNaN(Date.parse(text))) return text;
      if (!text.includes('T')) return intl.formatDate(text, { dateStyle: 'medium', timeZone: 'UTC' });
      const title = intl.formatDate(text, { dateStyle: 'full', timeStyle: 'long' });
      return (
        <time className="value-figure" dateTime={text} title={title}>
          {intl.formatDate(text, { dateStyle: 'medium', timeStyle: 'short' })}
        </time>
      );
    }
    case 'picklist': {
      const option = field.options?.find((known) => String(known.value) === asText(value));
      if (!option?.color) return option?.label ?? asText(value);
      return <span className={`value-badge value-${option.color}`}>{option.label}</span>;
    }
    case 'related': {
      const titles = asTexts(value).map((id) => {
        const record = included.find((other) => other.id === id && other.type === field.related?.type);
        if (!record) return field.related?.by === 'id' ? `…${id.slice(-8)}` : id;
        return target ? titleOf(target, record) : nameOf(record.attributes);
      });
      return titles.join(', ');
    }
    case 'sale': {
      const { price, startsAt, endsAt } = asSale(value);
      const time = (word: 'from' | 'until', instant: string | null) =>
        instant && (
          <>
            {` ${t(word)} `}
            <Value field={{ ...field, widget: 'date' }} value={instant} />
          </>
        );
      return (
        <>
          <Value field={{ ...field, widget: 'money' }} value={price} currency={currency} />
          {time('from', startsAt)}
          {time('until', endsAt)}
        </>
      );
    }
    case 'focalPoint':
      return Object.values(asPoint(value))
        .map((share) => intl.formatNumber(share, { style: 'percent' }))
        .join(', ');
    case 'seo':
      return Object.values(asSeo(value)).filter(Boolean).join(' — ') || blank;
    case 'table':
      return <Table columns={field.columns ?? []} rows={[value].flat().filter(isObject)} />;
    case 'tags':
      return asTexts(value).join(', ');
    case 'pairs':
      return asPairs(value)
        .map((pair) => pair.join(': '))
        .join(', ');
    default:
      if (named && isObject(value)) return <Link to={`${named.path}/${value.id}`}>{named.label.one}</Link>;
      return nameOf(value);
  }
}

interface TableProps {
  readonly columns: readonly FieldDescription[];
  readonly rows: readonly Readonly<Record<string, unknown>>[];
}

/** A row that has a name needs no id beside it, and a text under `field` is the name of one. */
function Table({ columns: all, rows }: TableProps) {
  const labelOf = useLabels();
  const isNamed = all.some(({ name }) => name === 'name');
  const columns = all.filter(({ name }) => name !== 'id' || !isNamed);
  const shown = ({ name, widget }: FieldDescription, value: unknown) =>
    name === 'field' && widget === 'string' && value ? labelOf(asText(value)) : value;
  return (
    <table className="table table-sm value-table">
      <thead>
        <tr>
          {columns.map(({ name, label }) => (
            <th key={name} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...rows.entries()].map(([place, row]) => (
          <tr key={place}>
            {columns.map((column) => (
              <td key={column.name}>
                <Value field={column} value={shown(column, row[column.name])} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** An object that has a name, such as whoever made a change, is shown by it. */
function nameOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(nameOf).join(', ');
  if (!isObject(value)) return asText(value);
  const name = [value.name, value.title, value.label, value.kind].find((text) => text && typeof text === 'string');
  return name ? asText(name) : JSON.stringify(value);
}
