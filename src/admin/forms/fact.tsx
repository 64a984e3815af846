import { Link } from 'react-router';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { useDescription } from '../api/queries.ts';
import { asPairs, asPictures, asPoint, isBlank } from '../fields/shapes.ts';
import { Value } from '../fields/value.tsx';
import { textIn } from '../i18n/languages.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { MarkedPicture } from '../pictures/focal-point.tsx';
import { Thumbnails } from '../pictures/thumbnails.tsx';
import { ChangesTable } from '../views/changes-table.tsx';
import type { Version } from './use-edit.ts';
import { currencyOf, valueIn } from './values.ts';

const texts = defineTexts({ show: { en: 'Show the list', ru: 'Открыть список' } });

interface Props {
  readonly description: ResourceDescription;
  readonly field: FieldDescription;
  readonly version: Version;
  readonly note?: string | undefined;
}

function Content({ description, field, version: { data, included } }: Props) {
  const t = useTexts(texts);
  const target = useDescription(field.related?.type);
  if (target && field.related?.filter) {
    const [filter, key] = field.related.filter;
    const query = new URLSearchParams({ [filter]: key === 'id' ? data.id : String(data.attributes[key]) });
    return (
      <Link to={`${target.path}?${query}`} aria-label={`${field.label}: ${t('show')}`}>
        {t('show')}
      </Link>
    );
  }
  const value = valueIn(data, field);
  if (description.views.history && field.name === 'changes' && !isBlank(value)) return <ChangesTable entry={data} />;
  if (field.widget === 'images' && !isBlank(value)) return <Thumbnails pictures={asPictures(value)} />;
  if (field.widget === 'focalPoint') return <MarkedPicture point={asPoint(value)} />;
  if (field.widget === 'pairs' && asPairs(value).length > 0)
    return asPairs(value).map(([name, text]) => (
      <div key={name}>
        <span className="text-body-secondary">{name}:</span> {text}
      </div>
    ));
  return <Value field={field} value={value} among={data.attributes} included={included} currency={currencyOf(data)} />;
}

/** A field that is shown and not edited. */
export function Fact(props: Props) {
  return (
    <dl className="fact">
      <dt>{props.field.label}</dt>
      <dd {...textIn(props.field.lang)}>
        <Content {...props} />
        {props.note && <div className="form-text">{props.note}</div>}
      </dd>
    </dl>
  );
}
