import { useState } from 'react';
import { Button } from 'react-bootstrap';
import { useNavigate } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import { ApiError, api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { titleOf, useRefresh } from '../api/queries.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { InUse } from '../pictures/usages.tsx';
import { useConfirm } from '../shell/confirm.tsx';
import { Dialog } from '../shell/dialog.tsx';
import { useNotify } from '../shell/notices.tsx';
import { afterWrite } from '../shell/unsaved.tsx';
import { PreviewButton } from './preview-button.tsx';
import { type Secret, SecretDialog, secretIn } from './secret-dialog.tsx';

const texts = defineTexts({
  delete: { en: 'Delete', ru: 'Удалить' },
  sure: { en: 'Delete “{title}”?', ru: 'Удалить «{title}»?' },
  restorable: { en: 'You can restore it from the trash.', ru: 'Запись можно будет восстановить из корзины.' },
  final: { en: 'This cannot be undone.', ru: 'Это действие нельзя отменить.' },
  deleted: { en: '“{title}” is deleted', ru: 'Запись «{title}» удалена' },
  kept: { en: '“{title}” cannot be deleted', ru: 'Запись «{title}» нельзя удалить' },
  close: { en: 'Close', ru: 'Закрыть' },
  made: { en: 'A new record was made', ru: 'Создана новая запись' },
  done: { en: 'Done', ru: 'Готово' },
});

/** The resource's own actions, and Delete. */
export function RecordActions({
  description,
  record,
}: {
  readonly description: ResourceDescription;
  readonly record: Resource;
}) {
  const t = useTexts(texts);
  const notify = useNotify();
  const confirm = useConfirm();
  const navigate = useNavigate();
  const refresh = useRefresh();
  const [secret, setSecret] = useState<Secret>();
  const [obstacle, setObstacle] = useState<string>();
  const { path, can } = description;
  const actions = description.actions.filter(({ name }) => name !== 'undo' || !record.attributes.undoneAt);
  const title = titleOf(description, record);

  async function act(name: string, label: string) {
    if (!(await confirm({ title: `${label}?`, text: title, action: label }))) return;
    const { data } = await api<Resource | undefined>(`${path}/${record.id}/${name}`, { method: 'POST' });
    setSecret(secretIn(description, data));
    const isAnother = data?.type === record.type && data.id !== record.id;
    notify.success(t(isAnother ? 'made' : 'done'));
    if (isAnother) await navigate(`${path}/${data.id}`);
    await refresh();
  }

  async function remove() {
    const text = t(can.restore ? 'restorable' : 'final');
    if (!(await confirm({ title: t('sure', { title }), text, action: t('delete'), danger: true }))) return;
    await api(`${path}/${record.id}`, { method: 'DELETE' });
    notify.success(t('deleted', { title }));
    await navigate(path, afterWrite);
  }

  const explain = (error: unknown) =>
    error instanceof ApiError && error.status === 409 ? setObstacle(error.message) : notify.failure(error);
  const close = () => setObstacle(undefined);

  return (
    <>
      {description.previews && <PreviewButton path={description.previews} record={record} />}
      {actions.map(({ name, label }) => (
        <Button key={name} variant="outline-secondary" onClick={() => act(name, label).catch(notify.failure)}>
          {label}
        </Button>
      ))}
      {can.delete && (
        <Button variant="outline-danger" onClick={() => remove().catch(explain)}>
          {t('delete')}
        </Button>
      )}
      {obstacle && (
        <Dialog title={t('kept', { title })} onDismiss={close} buttons={<Button onClick={close}>{t('close')}</Button>}>
          {description.views.library?.usages ? (
            <InUse library={description} id={record.id} />
          ) : (
            <p className="mb-0 text-break">{obstacle}</p>
          )}
        </Dialog>
      )}
      {secret && <SecretDialog secret={secret} onDone={() => setSecret(undefined)} />}
    </>
  );
}
