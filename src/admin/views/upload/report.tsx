import { Alert, ProgressBar } from 'react-bootstrap';
import { FormattedNumber } from 'react-intl';
import type { Import, ImportFinding, ImportReport } from 'shelfline/contracts';
import { useDescriptions } from '../../api/queries.ts';
import { useTexts } from '../../i18n/texts.ts';
import { Changes } from './changes.tsx';
import { texts } from './texts.ts';

const outcomes = ['created', 'updated', 'unchanged'] as const;

/** A report counts records under their resource's type. This gives those that the file touched. */
export function useCounted(report: ImportReport | null | undefined) {
  const descriptions = useDescriptions();
  return Object.entries(report ?? {}).flatMap(([type, counts]) => {
    if (typeof counts !== 'object' || counts === null || !('created' in counts)) return [];
    const description = descriptions.find((known) => known.type === type);
    return outcomes.some((outcome) => counts[outcome] > 0) ? [{ type, description, counts }] : [];
  });
}

/** With no `run`, the file is still on its way. */
export function Progress({ run }: { run: Import | undefined }) {
  const t = useTexts(texts);
  const { stage, done = 0, total } = run?.progress ?? {};
  const waiting = !run ? 'sending' : run.status === 'queued' ? 'queued' : 'running';
  const working = stage === 'saving' && total ? (run?.options.dryRun ? 'checking' : 'saving') : 'reading';
  const text = t(stage ? working : waiting, { done, total: total ?? 0 });
  return (
    <div className="flex-grow-1">
      <p className="mb-1">{text}</p>
      <ProgressBar className="upload-bar">
        <ProgressBar
          aria-label={text}
          animated={!total}
          now={total ? Math.round((done / total) * 100) : 100}
          {...(!total && { 'aria-valuenow': undefined })}
        />
      </ProgressBar>
    </div>
  );
}

interface FindingsProps {
  readonly kind: 'errors' | 'conflicts' | 'warnings';
  readonly findings: readonly ImportFinding[];
  readonly omitted: number;
  readonly isXml: boolean;
}

const fewFindings = 5;

function Findings({ kind, findings, omitted, isXml }: FindingsProps) {
  const t = useTexts(texts);
  if (findings.length === 0) return null;
  const title = t(kind, { count: findings.length + omitted });
  return (
    <details className="upload-findings" open={kind !== 'warnings' || findings.length <= fewFindings}>
      <summary className={kind !== 'warnings' ? 'text-danger-emphasis' : 'text-warning-emphasis'}>{title}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do */}
      <section tabIndex={0} aria-label={title}>
        <table className="view-table">
          <thead>
            <tr>
              <th scope="col">{t(isXml ? 'line' : 'row')}</th>
              <th scope="col">{t(isXml ? 'element' : 'column')}</th>
              <th scope="col">{t('message')}</th>
            </tr>
          </thead>
          <tbody>
            {findings.map(({ row, column, message }, index) => (
              <tr key={index}>
                <td>{row ?? '—'}</td>
                <td>{column ?? '—'}</td>
                <td>{message}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {omitted > 0 && <p className="mt-2 mb-0 text-body-secondary">{t('omitted', { count: omitted })}</p>}
    </details>
  );
}

const leftOutKinds = ['pages', 'comments', 'menuItems', 'products', 'trashed', 'other'] as const;

function LeftOut({ counts }: { counts: NonNullable<ImportReport['leftOut']> }) {
  const t = useTexts(texts);
  const kinds = leftOutKinds.filter((kind) => counts[kind] > 0);
  if (kinds.length === 0) return null;
  return (
    <table className="view-table upload-counts">
      <thead>
        <tr>
          <th scope="col">{t('leftOut')}</th>
          <th scope="col">{t('count')}</th>
        </tr>
      </thead>
      <tbody>
        {kinds.map((kind) => (
          <tr key={kind}>
            <th scope="row">{t(kind)}</th>
            <td>
              <FormattedNumber value={counts[kind]} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What became of a finished import. `success` is what to say if all went well. */
export function Report({ run, success }: { run: Import; success: 'checked' | 'wasCheck' | 'succeeded' }) {
  const t = useTexts(texts);
  const { status, report, reason } = run;
  const counted = useCounted(report);
  const table = report?.table;
  const isGood = status === 'succeeded';
  const skips = isGood && Boolean(report?.errors.length);
  const conflicts = isGood ? report?.conflicts : undefined;
  const isXml = report?.format === 'wordpress';

  return (
    <div className="d-grid gap-3">
      <Alert variant={skips || conflicts ? 'warning' : isGood ? 'success' : 'danger'} className="mb-0">
        {t(isGood ? success : status === 'refused' ? 'refused' : 'failed')}{' '}
        {skips && t('skips', { format: report?.format ?? '' })} {conflicts && t('skipsConflicts')} {reason}
      </Alert>
      {report?.format && counted.length > 0 && (
        <table className="view-table upload-counts">
          <thead>
            <tr>
              <th scope="col">{table ? t('otherTable', { table }) : t('format', { format: report.format })}</th>
              {outcomes.map((outcome) => (
                <th key={outcome} scope="col">
                  {t(outcome)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {counted.map(({ type, description, counts }) => (
              <tr key={type}>
                <th scope="row">
                  {type === 'rows' ? t(table ? 'rows' : 'otherRows') : (description?.label.many ?? type)}
                </th>
                {outcomes.map((outcome) => (
                  <td key={outcome} className={counts[outcome] ? 'fw-semibold' : 'text-body-secondary'}>
                    <FormattedNumber value={counts[outcome]} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {report?.leftOut && <LeftOut counts={report.leftOut} />}
      {report && <Findings isXml={isXml} kind="errors" findings={report.errors} omitted={report.omitted.errors} />}
      {conflicts && (
        <Findings isXml={isXml} kind="conflicts" findings={conflicts} omitted={report?.omitted.conflicts ?? 0} />
      )}
      {report && (
        <Findings isXml={isXml} kind="warnings" findings={report.warnings} omitted={report.omitted.warnings} />
      )}
      {report?.changes && <Changes changes={report.changes} isOpen={run.options.dryRun} />}
    </div>
  );
}
