import { useId } from 'react';
import { useIntl } from 'react-intl';
import { Link } from 'react-router';
import type { CardDescription, ResourceDescription } from 'shelfline/contracts';
import type { Resource } from '../../api/documents.ts';
import { titleOf, useDocument } from '../../api/queries.ts';
import { Value } from '../../fields/value.tsx';
import { attributeOf, valueIn } from '../../forms/values.ts';
import { defineTexts, useTexts } from '../../i18n/texts.ts';
import { Icon } from '../../shell/icons.tsx';
import { ErrorNotice } from '../../shell/notices.tsx';
import { usePageOf } from '../use-page-of.ts';

const texts = defineTexts({
  none: { en: 'Nothing needs attention', ru: 'Ничего не требует внимания' },
  all: { en: 'Show all', ru: 'Показать все' },
});

const recordsShown = 5;

interface Props {
  readonly description: ResourceDescription;
  readonly card: CardDescription;
  readonly onlyIfAny: boolean;
}

export function HomeCard({ description, card: { label, filters, sort, detail }, onlyIfAny }: Props) {
  const t = useTexts(texts);
  const intl = useIntl();
  const headingId = useId();
  const pageOf = usePageOf(description);
  const { type, path, icon, titleField, fields, views } = description;
  const detailField = fields.find(({ name }) => name === detail);
  const criteria = Object.entries(filters).map(([name, value]) => [name, String(value)] as const);
  const shown = [titleField, detail, views.adjust?.opens].flatMap((name) => (name && name !== 'id' ? name : []));

  const { data: page, error } = useDocument<readonly Resource[]>(path, {
    ...Object.fromEntries(criteria.map(([name, value]) => [`filter[${name.replaceAll('/', '][')}]`, value])),
    [`fields[${type}]`]: shown.map(attributeOf).join(','),
    'page[size]': recordsShown,
    sort,
  });
  const total = page?.meta?.total ?? page?.data.length;
  if (onlyIfAny && !total) return null;
  const listQuery = new URLSearchParams({ ...Object.fromEntries(criteria), ...(sort && { sort }) });

  return (
    <section className="card home-card" aria-labelledby={headingId} aria-busy={!page && !error}>
      <div className="home-card-head">
        <Icon name={icon} />
        <h2 id={headingId}>{label}</h2>
        {total !== undefined && <span className="home-card-count">{intl.formatNumber(total)}</span>}
      </div>
      <ErrorNotice error={error} />
      {total === 0 && <p className="text-body-secondary mb-0">{t('none')}</p>}
      {page && total !== 0 && (
        <>
          <ul>
            {page.data.map((record) => (
              <li key={record.id}>
                <Link to={pageOf(record)}>{titleOf(description, record)}</Link>
                {detailField && <Value field={detailField} value={valueIn(record, detailField)} />}
              </li>
            ))}
          </ul>
          <Link to={`${path}?${listQuery}`} className="mt-auto align-self-start" aria-describedby={headingId}>
            {t('all')}
          </Link>
        </>
      )}
    </section>
  );
}
