import { useEffect } from 'react';
import { Card } from 'react-bootstrap';
import { FormattedDate } from 'react-intl';
import { Link } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import type { Resource } from '../../api/documents.ts';
import { useRefresh } from '../../api/queries.ts';
import { useTexts } from '../../i18n/texts.ts';
import { ErrorNotice } from '../../shell/notices.tsx';
import { Page } from '../../shell/page.tsx';
import { FileName } from './drop-zone.tsx';
import { useImport } from './imports.ts';
import { Progress, Report, useCounted } from './report.tsx';
import { texts } from './texts.ts';
import '../views.css';
import './upload.css';

interface Props {
  readonly description: ResourceDescription;
  readonly record: Resource;
}

export function UploadRecord({ description, record }: Props) {
  return (
    <Page title={description.label.one} back={description.path}>
      <Outcome description={description} record={record} />
    </Page>
  );
}

function Outcome({ description, record }: Props) {
  const t = useTexts(texts);
  const refresh = useRefresh();
  const { run, error } = useImport(description, record.id);
  const counted = useCounted(run?.options.dryRun ? null : run?.report);
  const filled = counted.flatMap(({ description: target }) => (target?.section === 'content' ? [target] : []));

  const finishedAt = run?.finishedAt;
  useEffect(() => {
    if (finishedAt) refresh();
  }, [finishedAt, refresh]);

  if (!run) return <ErrorNotice error={error} />;
  const kept = run.status === 'succeeded' ? (run.report?.unknownColumns ?? []) : [];
  return (
    <Card>
      <Card.Body className="d-grid gap-3">
        <div className="view-head flex-wrap mb-0">
          <FileName name={run.fileName} bytes={run.fileBytes} />
          <span className="text-body-secondary">
            {run.actor.name && `${run.actor.name} · `}
            <FormattedDate value={run.createdAt} dateStyle="medium" timeStyle="short" />
          </span>
        </div>
        <ErrorNotice error={error} />
        {finishedAt ? (
          <>
            <Report run={run} success={run.options.dryRun ? 'wasCheck' : 'succeeded'} />
            {kept.length > 0 && (
              <details className="text-body-secondary">
                <summary>{t('kept', { count: kept.length + (run.report?.omitted.unknownColumns ?? 0) })}</summary>
                {kept.join(', ')}
              </details>
            )}
            <div className="d-flex flex-wrap gap-2">
              {filled.map(({ path, label }, index) => (
                <Link key={path} to={path} className={index === 0 ? 'btn btn-primary' : 'btn btn-outline-secondary'}>
                  {t('goTo', { label: label.many })}
                </Link>
              ))}
              <Link to={`${description.path}/new`} className="btn btn-outline-secondary">
                {t('another')}
              </Link>
            </div>
          </>
        ) : (
          <>
            <Progress run={run} />
            <p className="mb-0 text-body-secondary">{t('mayLeave')}</p>
          </>
        )}
      </Card.Body>
    </Card>
  );
}
