import { useState } from 'react';
import { Alert, Button } from 'react-bootstrap';
import type { AuditEntry, ResourceDescription, Reversion } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useDescription, useDescriptions, useRefresh } from '../api/queries.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';
import { useNotify } from '../shell/notices.tsx';
import { ChangesTable, FieldLabel } from './changes-table.tsx';

const texts = defineTexts({
  revert: { en: 'Restore this version', ru: 'Вернуть эту версию' },
  sure: { en: 'Restore this version?', ru: 'Вернуть эту версию?' },
  same: { en: 'There is nothing to put back.', ru: 'Возвращать нечего.' },
  skipped: { en: 'These stay as they are:', ru: 'Останется как есть:' },
  confirm: { en: 'Restore', ru: 'Вернуть' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  done: { en: 'The version is restored', ru: 'Версия возвращена' },
  addedSince: { en: 'it was added later', ru: 'добавлено позже' },
  deletedSince: { en: 'it has been deleted since', ru: 'с тех пор удалено' },
  taken: { en: 'another record has that value now', ru: 'прежнее значение занято другой записью' },
  relatedDeleted: { en: 'a record that it linked to is deleted', ru: 'одна из связанных записей удалена' },
  unavailable: {
    en: 'the field or its old value is no longer available',
    ru: 'поле или прежнее значение больше недоступно',
  },
  secret: { en: 'the history keeps no secrets', ru: 'секреты в истории не хранятся' },
  kept: { en: 'it was left out', ru: 'исключено' },
});

function Report({ records, skipped }: Reversion) {
  const t = useTexts(texts);
  const descriptions = useDescriptions();
  return (
    <>
      {records.length === 0 && <p>{t('same')}</p>}
      {records.map((record) => (
        <section key={record.recordId} className="mb-3">
          <h3 className="h6 text-break">
            {descriptions.find(({ type }) => type === record.recordType)?.label.one}: {record.label}
          </h3>
          <ChangesTable entry={{ attributes: record }} />
        </section>
      ))}
      {skipped.length > 0 && (
        <Alert variant="warning" className="mb-0 text-break">
          {t('skipped')}
          <ul className="mb-0">
            {skipped.map(({ recordType, recordId, label, field, reason }) => (
              <li key={`${recordId} ${field}`}>
                {label}
                {field && ', '}
                {field && <FieldLabel type={recordType} name={field} />}: {t(reason)}
              </li>
            ))}
          </ul>
        </Alert>
      )}
    </>
  );
}

/** Shows a dry run, then does it. Both name one version of the record, so what is confirmed is what happens. */
export function RevertButton({ log, entry }: { log: ResourceDescription; entry: Resource<AuditEntry> }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const refresh = useRefresh();
  const { recordType, recordId, changes } = entry.attributes;
  const description = useDescription(recordType);
  const [plan, setPlan] = useState<{ report: Reversion; etag: string }>();
  const action = log.views.history?.revert;
  if (!action || !description?.can.update || changes.deletedAt?.to) return null;

  const send = (etag: string, dryRun: boolean) =>
    api<undefined, Reversion>(`${log.path}/${entry.id}/${action}`, {
      method: 'POST',
      query: { dryRun },
      headers: { 'if-match': etag },
    });
  const close = () => setPlan(undefined);

  async function ask(path: string) {
    const { etag = '*' } = await api(path);
    const { meta: report } = await send(etag, true);
    setPlan(report && { report, etag });
  }

  async function revert(etag: string) {
    close();
    await send(etag, false);
    notify.success(t('done'));
    await refresh();
  }

  return (
    <>
      <Button
        size="sm"
        variant="outline-secondary"
        className="mb-2"
        onClick={() => ask(`${description.path}/${recordId}`).catch(notify.failure)}
      >
        {t('revert')}
      </Button>
      {plan && (
        <Dialog
          wide
          title={t('sure')}
          onDismiss={close}
          buttons={
            <>
              <Button variant="outline-secondary" onClick={close}>
                {t('cancel')}
              </Button>
              <Button
                disabled={plan.report.records.length === 0}
                onClick={() => revert(plan.etag).catch(notify.failure)}
              >
                {t('confirm')}
              </Button>
            </>
          }
        >
          <Report {...plan.report} />
        </Dialog>
      )}
    </>
  );
}
