import type { FieldDescription } from 'shelfline/contracts';
import type { Resource } from '../api/documents.ts';
import { titleOf, useDescription, useDocument } from '../api/queries.ts';
import { plainText } from '../fields/markup.ts';
import { asPictures, holdsPictures, isObject } from '../fields/shapes.ts';
import { Value } from '../fields/value.tsx';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Thumbnails } from '../pictures/thumbnails.tsx';
import { fieldFor, useLabels } from './use-labels.ts';
import './views.css';
import './history.css';

const texts = defineTexts({
  field: { en: 'Field', ru: 'Поле' },
  from: { en: 'Before', ru: 'Было' },
  yes: { en: 'Yes', ru: 'Да' },
  no: { en: 'No', ru: 'Нет' },
  to: { en: 'After', ru: 'Стало' },
});

const maxLength = 200;
const lead = 40;
const maxTitles = 20;
const formatted = ['money', 'number', 'date', 'checkbox', 'picklist', 'sale', 'seo', 'focalPoint'];

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

/** Puts a value of any shape into words. */
function useWords() {
  const t = useTexts(texts);
  const labelOf = useLabels();

  return function textOf(value: unknown, field?: FieldDescription): string {
    if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
    if (Array.isArray(value)) return value.map((item) => textOf(item)).join(value.some(isObject) ? '; ' : ', ');
    if (!isObject(value)) return field?.widget === 'html' ? plainText(String(value ?? '')) : String(value ?? '');

    const members = Object.entries(value).filter(([, item]) => item !== null);
    // The names of pairs are the user's own words.
    if (field?.widget === 'pairs') return members.map(([name, item]) => `${name}: ${textOf(item)}`).join(', ');
    const [only, ...more] = members.filter(([name]) => name !== 'name');
    if (typeof value.name === 'string' && more.length === 0)
      return only ? `${value.name}: ${textOf(only[1])}` : value.name;
    return members.map(([name, item]) => `${labelOf(name)}: ${textOf(item)}`).join(', ');
  };
}

/** Of a long text, the part where it starts to differ from the other. */
function excerpt(text: string, other: string): string {
  if (text.length <= maxLength) return text;
  let same = 0;
  while (same < text.length && text[same] === other[same]) same++;
  const start = Math.max(0, same - lead);
  return `${start > 0 ? '…' : ''}${text.slice(start, start + maxLength)}${start + maxLength < text.length ? '…' : ''}`;
}

function Titles({ type, ids }: { type: string; ids: readonly string[] }) {
  const target = useDescription(type);
  const shown = ids.slice(0, maxTitles);
  const query = { 'filter[id]': shown.join(','), [`fields[${type}]`]: target?.titleField };
  const { data } = useDocument<Resource[]>(target?.path ?? '', query, { enabled: target?.can.list === true });
  const titles = shown.map((id) => {
    const found = data?.data.find((record) => record.id === id);
    return target && found ? titleOf(target, found) : id.slice(-8);
  });
  return titles.join(', ') + (ids.length > maxTitles ? '…' : '');
}

function Side({ field, value, other }: { field: FieldDescription | undefined; value: unknown; other: unknown }) {
  const textOf = useWords();
  const text = textOf(value, field);
  if (text === '') return '—';
  if (field?.related) return <Titles type={field.related.type} ids={[value].flat().map(String)} />;
  if (field && holdsPictures(field)) return <Thumbnails pictures={asPictures(value)} captioned />;
  if (field && formatted.includes(field.widget)) return <Value field={field} value={value} />;
  return excerpt(text, textOf(other, field));
}

export function FieldLabel({ type, name }: { type: string; name: string }) {
  const description = useDescription(type);
  const labelOf = useLabels();
  return fieldFor(name, description?.fields)?.label ?? labelOf(name);
}

/** The old and new values in an audit entry, under the labels of the record's own fields. */
export function ChangesTable({ entry }: { entry: Pick<Resource, 'attributes'> }) {
  const t = useTexts(texts);
  const description = useDescription(String(entry.attributes.recordType));
  const labelOf = useLabels();
  const changes = entriesOf(entry.attributes.changes);
  if (changes.length === 0) return null;

  return (
    <table className="view-table changes">
      <thead>
        <tr>
          <th scope="col">{t('field')}</th>
          <th scope="col">{t('from')}</th>
          <th scope="col">{t('to')}</th>
        </tr>
      </thead>
      <tbody>
        {changes.map(([key, change]) => {
          const field = fieldFor(key, description?.fields);
          const { from, to } = Object.fromEntries(entriesOf(change));
          return (
            <tr key={key}>
              <th scope="row">{field?.label ?? labelOf(key)}</th>
              <td className="text-body-secondary">
                <Side field={field} value={from} other={to} />
              </td>
              <td>
                <Side field={field} value={to} other={from} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
