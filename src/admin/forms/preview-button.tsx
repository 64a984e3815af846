import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Button, Form } from 'react-bootstrap';
import { useIntl } from 'react-intl';
import type { GetPreviewStatus, Preview, ResultOf } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';
import { useNotify } from '../shell/notices.tsx';

const texts = defineTexts({
  storefront: { en: 'Open on the storefront', ru: 'Открыть на витрине' },
  preview: { en: 'Preview', ru: 'Предпросмотр' },
  link: { en: 'Preview link', ru: 'Ссылка для предпросмотра' },
  until: {
    en: 'Anyone with this link sees the record as it is saved, until {time}.',
    ru: 'По этой ссылке любой увидит сохранённую запись. Срок действия: до {time}.',
  },
  open: { en: 'Open', ru: 'Открыть' },
  copy: { en: 'Copy', ru: 'Копировать' },
  copied: { en: 'Copied', ru: 'Скопировано' },
  close: { en: 'Close', ru: 'Закрыть' },
});

type Link = Preview & { readonly url: string };

function LinkDialog({ link, onClose }: { readonly link: Link; readonly onClose: () => void }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const time = useIntl().formatDate(link.expiresAt, { dateStyle: 'medium', timeStyle: 'short' });
  const url = link.storefrontUrl ?? link.url;
  const copy = () => navigator.clipboard.writeText(url).then(() => notify.success(t('copied')), notify.failure);
  return (
    <Dialog
      title={t('link')}
      onDismiss={onClose}
      buttons={
        <>
          <Button variant="outline-secondary" onClick={onClose}>
            {t('close')}
          </Button>
          {/* Browsers give the clipboard only to secure pages. */}
          {navigator.clipboard && (
            <Button variant="outline-secondary" onClick={copy}>
              {t('copy')}
            </Button>
          )}
          <a className="btn btn-primary" href={url} target="_blank" rel="noreferrer">
            {t('open')}
          </a>
        </>
      }
    >
      <p>{t('until', { time })}</p>
      <Form.Control readOnly aria-label={t('link')} value={url} onFocus={({ target }) => target.select()} />
    </Dialog>
  );
}

/** Leads to a public record's page, or makes a preview link to one that is not public. */
export function PreviewButton({ path, record }: { readonly path: string; readonly record: Resource }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const [link, setLink] = useState<Link>();
  const { type: recordType, id: recordId } = record;
  const { data } = useQuery({
    queryKey: ['previews', recordType, recordId, record.attributes.updatedAt],
    queryFn: () => api<undefined, ResultOf<typeof GetPreviewStatus>>(`${path}/${recordType}/${recordId}`),
    gcTime: 0,
  });
  const status = data?.meta;

  async function create() {
    const body = { data: { attributes: { recordType, recordId } } };
    setLink((await api<Resource<Link>>(path, { method: 'POST', body })).data.attributes);
  }

  if (status?.public && status.storefrontUrl)
    return (
      <a className="btn btn-outline-secondary" href={status.storefrontUrl} target="_blank" rel="noreferrer">
        {t('storefront')}
      </a>
    );
  if (!status?.canPreview || status.public) return null;
  return (
    <>
      <Button variant="outline-secondary" onClick={() => create().catch(notify.failure)}>
        {t('preview')}
      </Button>
      {link && <LinkDialog link={link} onClose={() => setLink(undefined)} />}
    </>
  );
}
