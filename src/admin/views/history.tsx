import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { Card } from 'react-bootstrap';
import { FormattedDate } from 'react-intl';
import type { AuditEntry, ResourceDescription } from 'shelfline/contracts';
import type { Resource } from '../api/documents.ts';
import { useDescriptions } from '../api/queries.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { ErrorNotice } from '../shell/notices.tsx';
import { ChangesTable } from './changes-table.tsx';
import { ShowMore, usePages } from './pages.tsx';
import { RevertButton } from './revert-button.tsx';
import './views.css';
import './history.css';

const texts = defineTexts({
  history: { en: 'History', ru: 'История' },
  loading: { en: 'Loading…', ru: 'Загрузка…' },
  empty: { en: 'No changes are on record.', ru: 'Записей об изменениях нет.' },
  action: {
    en: '{action, select, created {Created} updated {Changed} deleted {Deleted} restored {Restored} wentLive {Went live} started {Sale started} ended {Sale ended} other {{action}}}',
    ru: '{action, select, created {Создание} updated {Изменение} deleted {Удаление} restored {Восстановление} wentLive {Публикация} started {Начало акции} ended {Конец акции} other {{action}}}',
  },
  /** The log gives this name, in English, to a key whose own name the reader may not see. */
  someKey: { en: 'API key', ru: 'Ключ API' },
});

const pageSize = 10;
const rereadAfterMs = [400, 1500, 4000, 10_000];

/** An entry is written shortly after its change, so the read that follows a save can come too early. */
function useRereading(refetch: (options: { cancelRefetch: boolean }) => unknown) {
  // Like every query under `api`, this one runs again after each write.
  const { dataUpdatedAt } = useQuery({ queryKey: ['api', 'written'], queryFn: () => null, gcTime: 0 });
  useEffect(() => {
    if (!dataUpdatedAt) return;
    const timers = rereadAfterMs.map((delay) => setTimeout(() => refetch({ cancelRefetch: false }), delay));
    return () => timers.forEach(clearTimeout);
  }, [dataUpdatedAt, refetch]);
}

/** The resource that records changes, if there is one that the user may read. */
export const useChangeLog = () => useDescriptions().find(({ views, can }) => views.history && can.list);

export function History({ description, record }: { description: ResourceDescription; record: Resource }) {
  const t = useTexts(texts);
  const log = useChangeLog();
  if (!log || log.type === description.type) return null;
  return (
    <Card as="section" aria-label={t('history')} body>
      <h2 className="view-title mb-2">{t('history')}</h2>
      <HistoryEntries log={log} id={record.id} />
    </Card>
  );
}

export function HistoryEntries({ log, id }: { log: ResourceDescription; id: string }) {
  const t = useTexts(texts);
  const query = { [`filter[${log.views.history?.filter}]`]: id };
  const { items, error, isPending, more, refetch } = usePages<Resource<AuditEntry>>(log.path, query, pageSize);
  useRereading(refetch);

  if (error) return <ErrorNotice error={error} />;
  if (items.length === 0) return <p className="view-empty">{t(isPending ? 'loading' : 'empty')}</p>;
  return (
    <>
      <ol className="history">
        {items.map((entry) => {
          const { action, actor, createdAt } = entry.attributes;
          return (
            <li key={entry.id}>
              <details open={action !== 'created'}>
                <summary>
                  <strong>{t('action', { action })}</strong> ·{' '}
                  {actor.name === texts.someKey.en ? t('someKey') : actor.name}{' '}
                  <time dateTime={createdAt}>
                    <FormattedDate value={createdAt} dateStyle="medium" timeStyle="short" />
                  </time>
                </summary>
                <ChangesTable entry={entry} />
              </details>
              <RevertButton log={log} entry={entry} />
            </li>
          );
        })}
      </ol>
      <ShowMore {...more} />
    </>
  );
}
