import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Button, Card } from 'react-bootstrap';
import { useNavigate } from 'react-router';
import type { Import, ResourceDescription } from 'shelfline/contracts';
import { useTexts } from '../../i18n/texts.ts';
import { ErrorNotice } from '../../shell/notices.tsx';
import { Page } from '../../shell/page.tsx';
import { ColumnChoices, ReadingChoices } from './choices.tsx';
import { DropZone } from './drop-zone.tsx';
import { type Choices, noChoices, sendFile, useImport } from './imports.ts';
import { Progress, Report } from './report.tsx';
import { texts } from './texts.ts';
import '../views.css';
import './upload.css';

interface Attempt {
  readonly file: File;
  readonly choices: Choices;
  /** Counts the files chosen. */
  readonly turn: number;
}

/** Every change of file or choice is tried as a dry run, so what is confirmed is what the report describes. */
export function UploadPage({ description }: { description: ResourceDescription }) {
  const t = useTexts(texts);
  const navigate = useNavigate();
  const [attempt, setAttempt] = useState<Attempt>();
  const check = useMutation({ mutationFn: ({ file, choices }: Attempt) => sendFile(description, file, choices, true) });
  const start = useMutation({
    mutationFn: ({ file, choices }: Attempt) => sendFile(description, file, choices, false),
  });
  const { run, error: pollError } = useImport(description, check.data?.id);
  const error = start.error ?? check.error ?? pollError;

  // The last report stays on show while the next dry run is under way, so that nothing jumps.
  const [shown, setShown] = useState<Import>();
  const isChecked = Boolean(run?.finishedAt) && check.variables === attempt;
  if (isChecked && run !== shown) setShown(run);
  const report = shown?.report;

  function tryOut(next: Attempt) {
    if (next.turn !== attempt?.turn || next.choices.encoding !== attempt.choices.encoding) setShown(undefined);
    setAttempt(next);
    start.reset();
    check.mutate(next);
  }
  const choose = (file: File) => tryOut({ file, choices: noChoices, turn: (attempt?.turn ?? 0) + 1 });

  return (
    <Page title={t('title')} back={description.path}>
      <fieldset disabled={start.isPending}>
        <DropZone file={attempt?.file} onChoose={choose} />
        {attempt && (
          <div key={attempt.turn} className="upload-steps">
            <Card>
              <Card.Body className="d-grid gap-3">
                <ErrorNotice error={error} />
                {shown && (
                  <div className="upload-report" inert={!isChecked}>
                    <Report run={shown} success="checked" />
                  </div>
                )}
                <div className="d-flex align-items-end gap-3">
                  <Button
                    disabled={!isChecked || run?.status !== 'succeeded'}
                    onClick={() =>
                      start.mutate(attempt, { onSuccess: ({ id }) => navigate(`${description.path}/${id}`) })
                    }
                  >
                    {t('confirm')}
                  </Button>
                  {(start.isPending || !(isChecked || error)) && <Progress run={start.isPending ? undefined : run} />}
                  {(check.error || run?.status === 'failed') && (
                    <Button variant="outline-secondary" onClick={() => tryOut(attempt)}>
                      {t('retry')}
                    </Button>
                  )}
                </div>
              </Card.Body>
            </Card>
            <div className="upload-aside">
              <ReadingChoices
                isBlog={report?.format === 'wordpress'}
                choices={attempt.choices}
                onChange={(choices) => tryOut({ ...attempt, choices })}
              />
            </div>
            {report && (
              <ColumnChoices
                report={report}
                choices={attempt.choices}
                onChange={(choices) => tryOut({ ...attempt, choices })}
              />
            )}
          </div>
        )}
      </fieldset>
    </Page>
  );
}
