import { useMutation } from '@tanstack/react-query';
import { Button } from 'react-bootstrap';
import { Link } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { titleOf, useDescription, useRefresh } from '../api/queries.ts';
import { asText } from '../fields/shapes.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useNotify } from '../shell/notices.tsx';

const texts = defineTexts({
  dismiss: { en: 'Dismiss', ru: 'Убрать' },
  dismissed: { en: '“{title}” is dismissed', ru: 'Запись «{title}» убрана' },
});

interface Props {
  readonly description: ResourceDescription;
  readonly record: Resource;
}

export function InboxActions({ description, record }: Props) {
  const t = useTexts(texts);
  const notify = useNotify();
  const refresh = useRefresh();
  const { inbox, path, can } = description;
  const target = useDescription(inbox?.type);
  const title = titleOf(description, record);
  const values = Object.entries(inbox?.values ?? {}).map(([field, from]) => [field, asText(record.attributes[from])]);
  const { mutate, isPending } = useMutation({
    mutationFn: () => api(`${path}/${record.id}`, { method: 'DELETE' }),
    onSuccess() {
      notify.success(t('dismissed', { title }));
      return refresh();
    },
    onError: notify.failure,
  });

  return (
    <div className="d-flex gap-2 text-nowrap">
      {inbox && target?.can.create && (
        <Link
          to={`${target.path}/new?${new URLSearchParams(values)}`}
          className="btn btn-sm btn-outline-secondary"
          aria-label={`${inbox.label}: ${title}`}
        >
          {inbox.label}
        </Link>
      )}
      {can.delete && (
        <Button
          size="sm"
          variant="outline-secondary"
          aria-label={`${t('dismiss')}: ${title}`}
          disabled={isPending}
          onClick={() => mutate()}
        >
          {t('dismiss')}
        </Button>
      )}
    </div>
  );
}
