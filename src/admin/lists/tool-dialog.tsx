import { type MouseEvent, useId, useState } from 'react';
import { Button } from 'react-bootstrap';
import { useForm, useWatch } from 'react-hook-form';
import type { FieldDescription, ToolDescription } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useRefresh } from '../api/queries.ts';
import { FormField } from '../fields/form-field.tsx';
import { asText, isBlank } from '../fields/shapes.ts';
import { Value } from '../fields/value.tsx';
import { useSubmit } from '../forms/use-submit.ts';
import { documentOf, isSame, randomKey, type Values, valueAt, valuesOf } from '../forms/values.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';
import { useNotify } from '../shell/notices.tsx';
import '../forms/forms.css';
import './tool-dialog.css';

const texts = defineTexts({
  preview: { en: 'Preview', ru: 'Предпросмотр' },
  apply: { en: 'Apply', ru: 'Применить' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  close: { en: 'Close', ru: 'Закрыть' },
  previewed: { en: 'Nothing has been changed yet', ru: 'Пока ничего не изменено' },
  applied: { en: 'Done', ru: 'Готово' },
});

interface Outcome {
  readonly sent: Values;
  readonly result: Values;
  readonly isApplied: boolean;
}

const withoutEmptyColumns = (table: FieldDescription, rows: unknown) => ({
  ...table,
  columns: table.columns?.filter(({ name }) => [rows].flat().some((row) => !isBlank(valueAt(row, name)))),
});

/** The second half of a double click on Preview would land on Apply. */
const ignoreRepeat = (event: MouseEvent) => event.detail > 1 && event.preventDefault();

function Report({ tool, outcome: { result, isApplied } }: { tool: ToolDescription; outcome: Outcome }) {
  const t = useTexts(texts);
  const given = tool.results.filter(({ name }) => !isBlank(valueAt(result, name)));
  const tables = given.filter(({ widget }) => widget === 'table');
  return (
    <>
      <h3 className="h6">{t(isApplied ? 'applied' : 'previewed')}</h3>
      <dl className="tool-counts">
        {given
          .filter((field) => !tables.includes(field))
          .map((field) => (
            <div key={field.name}>
              <dt>{field.label}</dt>
              <dd>
                <Value field={field} value={valueAt(result, field.name)} />
              </dd>
            </div>
          ))}
      </dl>
      {tables.map((field) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls, and the keyboard must reach it
        <section key={field.name} aria-label={field.label} className="tool-table" tabIndex={0}>
          <h4 className="h6">{field.label}</h4>
          <Value field={withoutEmptyColumns(field, valueAt(result, field.name))} value={valueAt(result, field.name)} />
        </section>
      ))}
    </>
  );
}

/** A domain's command as a form. Where it has a preview, only what was previewed can be applied. */
export function ToolDialog({ tool, onClose }: { readonly tool: ToolDescription; onClose(): void }) {
  const t = useTexts(texts);
  const refresh = useRefresh();
  const notify = useNotify();
  const formId = useId();
  const { path, fields, previewFlag, parameters } = tool;
  const form = useForm<Values>({ defaultValues: valuesOf(fields) });
  const { submit, isBusy } = useSubmit(form, fields);
  const typed = useWatch({ control: form.control });
  const [last, setLast] = useState<Outcome>();
  const outcome = last && (last.isApplied || isSame(last.sent, typed)) ? last : undefined;
  const isPreview = previewFlag !== undefined && !outcome;
  // A press that is repeated after a lost answer must not apply it twice.
  const [key] = useState(randomKey);

  async function run() {
    const sent = structuredClone(form.getValues());
    const { attributes } = documentOf({ type: path }, fields, sent).data;
    const input = Object.entries({ ...attributes, ...(previewFlag && { [previewFlag]: isPreview }) });
    const isInQuery = ([name]: [string, unknown]) => parameters.includes(name);
    const { data, meta } = await api<Resource | undefined>(path, {
      method: 'POST',
      query: Object.fromEntries(input.filter(isInQuery).map(([name, value]) => [name, asText(value)])),
      body: { data: { attributes: Object.fromEntries(input.filter((entry) => !isInQuery(entry))) } },
      headers: isPreview ? {} : { 'idempotency-key': key },
    });
    notify.clear();
    setLast({ sent, result: { ...meta, ...data?.attributes }, isApplied: !isPreview });
    if (!isPreview) await refresh();
  }

  const buttons = outcome?.isApplied ? (
    <Button autoFocus onClick={onClose}>
      {t('close')}
    </Button>
  ) : (
    <>
      <Button variant="outline-secondary" disabled={isBusy} onClick={onClose}>
        {t('cancel')}
      </Button>
      <Button
        type="submit"
        form={formId}
        aria-disabled={isBusy}
        className={isBusy ? 'disabled' : ''}
        onClick={ignoreRepeat}
      >
        {t(isPreview ? 'preview' : 'apply')}
      </Button>
    </>
  );

  return (
    <Dialog wide title={tool.label} onDismiss={() => isBusy || onClose()} buttons={buttons}>
      {!outcome?.isApplied && (
        <form id={formId} noValidate className="tool-form" onSubmit={submit(run)}>
          {tool.hint && <p className="m-0 text-body-secondary">{tool.hint}</p>}
          {fields.map((field) => (
            <div key={field.name} data-widget={field.widget}>
              <FormField field={field} control={form.control} />
            </div>
          ))}
        </form>
      )}
      <div role="status" className="tool-report">
        {outcome && <Report tool={tool} outcome={outcome} />}
      </div>
    </Dialog>
  );
}
