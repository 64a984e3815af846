import { useEffect, useRef } from 'react';
import { Alert, Button } from 'react-bootstrap';
import { Value } from '../fields/value.tsx';
import { nameOf } from '../grid/table.ts';
import type { Rows } from '../grid/use-rows.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import type { Conflict } from './use-edit.ts';
import { type Values, valueIn } from './values.ts';

const texts = defineTexts({
  title: {
    en: 'Someone else changed this while you were editing',
    ru: 'Пока вы редактировали запись, её изменил кто-то другой',
  },
  text: {
    en: 'Your changes are not saved yet, and are still in the form. Saving yours replaces only the fields that you changed.',
    ru: 'Ваши правки ещё не сохранены и остались в форме. При сохранении заменятся только те поля, которые изменили вы.',
  },
  field: { en: 'Field', ru: 'Поле' },
  theirs: { en: 'Their version', ru: 'Их версия' },
  mine: { en: 'Your version', ru: 'Ваша версия' },
  agreed: { en: 'Theirs is kept', ru: 'Останется их версия' },
  changed: { en: 'Changed', ru: 'Изменено' },
  deleted: { en: 'Deleted', ru: 'Удалено' },
  overwrite: { en: 'Save mine', ru: 'Сохранить мои правки' },
  reload: { en: 'Discard mine and reload', ru: 'Отменить мои правки' },
});

interface Props {
  readonly conflict: Conflict;
  readonly typed: Values;
  readonly rows: Rows;
  onOverwrite(): void;
  onReload(): void;
}

export function ConflictNotice({ conflict: { theirs, fields, clashes }, typed, rows, onOverwrite, onReload }: Props) {
  const t = useTexts(texts);
  const notice = useRef<HTMLDivElement>(null);
  const included = theirs.included ?? [];
  useEffect(() => notice.current?.focus(), []);

  return (
    <Alert ref={notice} tabIndex={-1} variant="warning" transition={false} className="conflict">
      <h2 className="h6">{t('title')}</h2>
      <p>{t('text')}</p>
      <table className="table">
        <thead>
          <tr>
            <th scope="col">{t('field')}</th>
            <th scope="col">{t('theirs')}</th>
            <th scope="col">{t('mine')}</th>
          </tr>
        </thead>
        <tbody>
          {fields.map((field) => (
            <tr key={field.name}>
              <th scope="row">{field.label}</th>
              <td>
                <Value field={field} value={valueIn(theirs.data, field)} included={included} />
              </td>
              <td>
                {clashes.some(({ name }) => name === field.name) ? (
                  <Value field={field} value={typed[field.name]} included={included} />
                ) : (
                  <span className="text-body-secondary">{t('agreed')}</span>
                )}
              </td>
            </tr>
          ))}
          {rows.clashes().map(({ table, row, field }) => (
            <tr key={`${row.key} ${field?.name}`}>
              <th scope="row">
                {nameOf(table, row.values) || table.description.label.one}
                {field && `: ${field.label}`}
              </th>
              <td>
                {field ? <Value field={field} value={row.stored[field.name]} /> : t(row.isGone ? 'deleted' : 'changed')}
              </td>
              <td>
                {field ? <Value field={field} value={row.values[field.name]} /> : t(row.isGone ? 'changed' : 'deleted')}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="d-flex flex-wrap gap-2">
        <Button onClick={() => onOverwrite()}>{t('overwrite')}</Button>
        <Button variant="outline-secondary" onClick={onReload}>
          {t('reload')}
        </Button>
      </div>
    </Alert>
  );
}
