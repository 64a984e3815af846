import { useState } from 'react';
import { Alert, Dropdown, DropdownButton } from 'react-bootstrap';
import type { EnumOption, FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { ApiError, api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { titleOf, useRefresh } from '../api/queries.ts';
import { documentOf } from '../forms/values.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useConfirm } from '../shell/confirm.tsx';
import { useExplain, useNotify } from '../shell/notices.tsx';
import { SelectionBar } from './selection-bar.tsx';
import type { Selection } from './use-selection.ts';

const texts = defineTexts({
  set: { en: 'Change {field}', ru: 'Изменить {field}' },
  sure: {
    en: 'Set {count, plural, one {# record} other {# records}} to “{value}”?',
    ru: 'Установить «{value}» для {count, plural, one {# записи} other {# записей}}?',
  },
  agree: { en: 'Change', ru: 'Изменить' },
  changed: {
    en: '{count, plural, one {# record} other {# records}} changed',
    ru: '{count, plural, one {Изменена # запись} few {Изменены # записи} other {Изменено # записей}}',
  },
  failed: {
    en: '{count, plural, one {# record was} other {# records were}} not changed:',
    ru: 'Не удалось изменить {count, plural, one {# запись} few {# записи} other {# записей}}:',
  },
  gone: { en: 'It has been deleted.', ru: 'Запись удалена.' },
  close: { en: 'Close', ru: 'Закрыть' },
});

interface Props {
  readonly description: ResourceDescription;
  readonly field: FieldDescription;
  readonly selection: Selection;
}

/** Sets a picklist on each selected record. Those that fail are named, and stay selected. */
export function BulkField({ description, field, selection }: Props) {
  const selected = selection.ticked;
  const t = useTexts(texts);
  const notify = useNotify();
  const explain = useExplain();
  const confirm = useConfirm();
  const refresh = useRefresh();
  const [failures, setFailures] = useState<readonly { record: Resource; error: unknown }[]>([]);
  const [isBusy, setBusy] = useState(false);

  async function apply({ value, label, color }: EnumOption) {
    const question = { title: t('sure', { count: selected.length, value: label }), action: t('agree'), danger: true };
    if (color === 'red' && !(await confirm(question))) return;

    setBusy(true);
    // Without it, a new status would bring back a record that someone has just deleted.
    const headers = { 'if-match': '*' };
    const failed: { record: Resource; error: unknown }[] = [];
    for (const record of selected) {
      const body = documentOf(description, [field], { [field.name]: value }, record.id);
      await api(`${description.path}/${record.id}`, { method: 'PATCH', body, headers }).catch((error: unknown) =>
        failed.push({ record, error }),
      );
    }
    await refresh();
    setBusy(false);
    setFailures(failed);
    selection.replace(failed.map(({ record }) => record));
    if (failed.length < selected.length) notify.success(t('changed', { count: selected.length - failed.length }));
  }

  return (
    <>
      {failures.length > 0 && (
        <Alert
          variant="danger"
          className="m-3"
          dismissible
          closeLabel={t('close')}
          transition={false}
          onClose={() => setFailures([])}
        >
          {t('failed', { count: failures.length })}
          <ul className="mb-0">
            {failures.map(({ record, error }) => (
              <li key={record.id}>
                <strong>{titleOf(description, record)}</strong>:{' '}
                {error instanceof ApiError && [404, 412].includes(error.status) ? t('gone') : explain(error)}
              </li>
            ))}
          </ul>
        </Alert>
      )}
      <SelectionBar selection={selection}>
        <DropdownButton
          drop="up"
          variant="outline-secondary"
          disabled={isBusy}
          title={t('set', { field: field.label.toLowerCase() })}
        >
          {field.options?.map((option) => (
            <Dropdown.Item as="button" key={option.key} onClick={() => apply(option)}>
              {option.label}
            </Dropdown.Item>
          ))}
        </DropdownButton>
      </SelectionBar>
    </>
  );
}
