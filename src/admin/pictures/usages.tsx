import { useId } from 'react';
import { Card } from 'react-bootstrap';
import { Link } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import type { Identifier } from '../api/documents.ts';
import { useDescriptions, useDocument } from '../api/queries.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Pending } from '../shell/states.tsx';
import '../views/views.css';

const texts = defineTexts({
  title: { en: 'Where it is used', ru: 'Где используется' },
  nowhere: { en: 'No record uses this picture.', ru: 'Изображение нигде не используется.' },
  deleted: { en: 'in the trash', ru: 'в корзине' },
  more: { en: 'And {count, number} more.', ru: 'И ещё {count, number}.' },
  inUse: {
    en: 'These records use it. Take it out of them first.',
    ru: 'Изображение используется в этих записях. Сначала уберите его оттуда.',
  },
});

interface Usage extends Identifier {
  readonly meta: { readonly label: string; readonly fields: readonly string[]; readonly deleted: boolean };
}

interface Props {
  readonly library: ResourceDescription;
  readonly id: string;
}

function UsageList({ library, id }: Props) {
  const t = useTexts(texts);
  const descriptions = useDescriptions();
  const {
    data: found,
    error,
    refetch,
  } = useDocument<Usage[]>(`${library.path}/${id}/${library.views.library?.usages}`);
  if (!found) return <Pending error={error} retry={refetch} />;
  if (found.data.length === 0) return <p className="view-empty">{t('nowhere')}</p>;
  const unlisted = (found.meta?.total ?? 0) - found.data.length;

  return (
    <ul className="picture-usages">
      {found.data.map(({ type, id, meta: { label, fields, deleted } }) => {
        const owner = descriptions.find((description) => description.type === type);
        const labelOf = (name: string) =>
          owner?.fields.find((field) => field.name === name.replaceAll('.', '/'))?.label ?? name;
        const details = [owner?.label.one ?? type, fields.map(labelOf).join(', '), deleted && t('deleted')];
        return (
          <li key={id}>
            {owner && !deleted ? <Link to={`${owner.path}/${id}`}>{label}</Link> : label}{' '}
            <span className="text-body-secondary">{details.filter(Boolean).join(' · ')}</span>
          </li>
        );
      })}
      {unlisted > 0 && <li>{t('more', { count: unlisted })}</li>}
    </ul>
  );
}

export function Usages(props: Props) {
  const t = useTexts(texts);
  const id = useId();
  return (
    <Card as="section" aria-labelledby={id} body>
      <div className="view-head">
        <h2 className="view-title" id={id}>
          {t('title')}
        </h2>
      </div>
      <UsageList {...props} />
    </Card>
  );
}

/** Why a picture could not be deleted. */
export function InUse(props: Props) {
  const t = useTexts(texts);
  return (
    <>
      <p>{t('inUse')}</p>
      <UsageList {...props} />
    </>
  );
}
