import { useId, useState } from 'react';
import { Card, Form } from 'react-bootstrap';
import type { Import } from 'shelfline/contracts';
import { useTexts } from '../../i18n/texts.ts';
import { useLabels } from '../use-labels.ts';
import type { Choices } from './imports.ts';
import { texts } from './texts.ts';

interface Props {
  readonly choices: Choices;
  onChange(choices: Choices): void;
}

const codePages = [1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257].map((number) => `windows-${number}`);
const encodings = ['utf-8', ...codePages, 'koi8-r', 'macintosh', 'shift_jis', 'gbk', 'big5', 'euc-kr'];

export function ReadingChoices({ choices, onChange, isBlog }: Props & { isBlog: boolean }) {
  const t = useTexts(texts);
  const id = useId();
  const [source, setSource] = useState(choices.source);
  const settleSource = () => source.trim() !== choices.source && onChange({ ...choices, source: source.trim() });

  return (
    <Card>
      <Card.Body className="d-grid gap-3">
        <h2 className="view-title">{t('settings')}</h2>
        {!isBlog && (
          <Form.Group controlId={`${id}-decimal`}>
            <Form.Label>{t('decimal')}</Form.Label>
            <Form.Select
              value={choices.decimal}
              onChange={({ target }) => onChange({ ...choices, decimal: target.value })}
            >
              <option value="">{t('detect')}</option>
              <option value=".">{t('point')}</option>
              <option value=",">{t('comma')}</option>
            </Form.Select>
          </Form.Group>
        )}
        <Form.Group controlId={`${id}-encoding`}>
          <Form.Label>{t('encoding')}</Form.Label>
          <Form.Select
            value={choices.encoding}
            // Headers read differently in another encoding, so their fields are chosen anew.
            onChange={({ target }) => onChange({ ...choices, encoding: target.value, map: new Map() })}
          >
            <option value="">{t('detect')}</option>
            {encodings.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Form.Select>
        </Form.Group>
        <Form.Group controlId={`${id}-source`}>
          <Form.Label>{t(isBlog ? 'sourceBlog' : 'source')}</Form.Label>
          <Form.Control
            value={source}
            maxLength={100}
            aria-describedby={`${id}-hint`}
            onChange={({ target }) => setSource(target.value)}
            onBlur={settleSource}
            onKeyDown={({ key }) => key === 'Enter' && settleSource()}
          />
          <Form.Text as="div" id={`${id}-hint`}>
            {t('sourceHint')}
          </Form.Text>
        </Form.Group>
        <Form.Check
          id={`${id}-skip`}
          label={t(isBlog ? 'skipInvalidPosts' : 'skipInvalid')}
          checked={choices.skipInvalid}
          onChange={({ target }) => onChange({ ...choices, skipInvalid: target.checked })}
        />
        {!isBlog && (
          <>
            <div>
              <Form.Check
                id={`${id}-keep-newer`}
                label={t('keepNewer')}
                aria-describedby={`${id}-keep-newer-hint`}
                checked={choices.keepNewer}
                onChange={({ target }) => onChange({ ...choices, keepNewer: target.checked })}
              />
              <Form.Text as="div" id={`${id}-keep-newer-hint`}>
                {t('keepNewerHint')}
              </Form.Text>
            </div>
            <Form.Check
              id={`${id}-round`}
              label={t('round')}
              checked={choices.round}
              onChange={({ target }) => onChange({ ...choices, round: target.checked })}
            />
            <Form.Check
              id={`${id}-create-fields`}
              label={t('createFields')}
              checked={choices.createFields}
              onChange={({ target }) => onChange({ ...choices, createFields: target.checked })}
            />
          </>
        )}
        <Form.Check
          id={`${id}-copy-images`}
          label={t('copyImages')}
          checked={choices.copyImages}
          onChange={({ target }) => onChange({ ...choices, copyImages: target.checked })}
        />
      </Card.Body>
    </Card>
  );
}

export function ColumnChoices({ report, choices, onChange }: Props & { report: NonNullable<Import['report']> }) {
  const t = useTexts(texts);
  const id = useId();
  const labelOf = useLabels();

  // A column that has been given a field is no longer unknown, and must keep its place all the same.
  const [seen, setSeen] = useState<readonly string[]>([]);
  const current = new Set([...report.unknownColumns, ...choices.map.keys()]);
  const headers = [...new Set([...seen, ...current])];
  if (headers.length > seen.length) setSeen(headers);
  if (headers.length === 0) return null;

  function choose(header: string, field: string) {
    const map = new Map(choices.map);
    if (field) map.set(header, field);
    else map.delete(header);
    onChange({ ...choices, map });
  }

  return (
    <Card body>
      <h2 className="view-title">{t('unknownColumns')}</h2>
      <p className="text-body-secondary mt-1">{t('unknownHint')}</p>
      <div className="upload-columns">
        {headers.map((header, index) => {
          const chosen = choices.map.get(header) ?? '';
          const fields = [...new Set([...report.fields, chosen])].filter(Boolean);
          return (
            <Form.Group key={header} controlId={`${id}-${index}`}>
              <Form.Label>{header}</Form.Label>
              <Form.Select value={chosen} onChange={({ target }) => choose(header, target.value)}>
                <option value="">{t('keep')}</option>
                {fields.map((field) => (
                  <option key={field} value={field}>
                    {field.includes('.') ? field : labelOf(field)}
                  </option>
                ))}
              </Form.Select>
            </Form.Group>
          );
        })}
      </div>
      {report.omitted.unknownColumns > 0 && (
        <p className="mt-2 mb-0 text-body-secondary">{t('omitted', { count: report.omitted.unknownColumns })}</p>
      )}
    </Card>
  );
}
