import { type MouseEvent, useEffect, useId, useRef, useState } from 'react';
import { Button } from 'react-bootstrap';
import { useForm, useWatch } from 'react-hook-form';
import type { FieldDescription, ToolDescription } from 'shelfline/contracts';
import { api, type Query } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useRefresh } from '../api/queries.ts';
import { FormField } from '../fields/form-field.tsx';
import { asText } from '../fields/shapes.ts';
import { useSubmit } from '../forms/use-submit.ts';
import { documentOf, isSame, randomKey, type Values, valuesOf } from '../forms/values.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';
import { useNotify } from '../shell/notices.tsx';
import { ToolReport } from './tool-report.tsx';
import '../forms/forms.css';
import './tool-dialog.css';

const texts = defineTexts({
  preview: { en: 'Preview', ru: 'Предпросмотр' },
  apply: { en: 'Apply', ru: 'Применить' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  close: { en: 'Close', ru: 'Закрыть' },
  previewed: { en: 'Nothing has been changed yet', ru: 'Пока ничего не изменено' },
  applied: { en: 'Done', ru: 'Готово' },
  undo: { en: 'Undo', ru: 'Отменить изменение' },
  undone: { en: 'Undone', ru: 'Изменение отменено' },
  titled: { en: '{title}: {count, number} selected', ru: '{title}: выбрано {count, number}' },
});

interface Outcome {
  readonly sent: Values;
  readonly result: Values;
  readonly isApplied: boolean;
}

/** The records that a tool works on, as its inputs and query parameters. */
export interface Target {
  readonly count: number;
  readonly attributes: Values;
  readonly query: Query;
}

interface Props {
  readonly tool: ToolDescription;
  readonly target?: Target;
  /** It is told whether the tool was applied, and not undone. */
  onClose(isApplied: boolean): void;
}

/** The tool's fields, where `value` has the editor of the member that `field` names. */
function fieldsFor({ fields, valueFields }: ToolDescription, chosen: unknown): FieldDescription[] {
  const member = valueFields?.[asText(chosen)];
  return fields.map((field) =>
    member && field.name === 'value'
      ? { ...field, widget: member.widget, options: member.options, takesDay: member.takesDay }
      : field,
  );
}

/** The second half of a double click on Preview would land on Apply. */
const ignoreRepeat = (event: MouseEvent) => event.detail > 1 && event.preventDefault();

/** A domain's command as a form. Where it has a preview, only what was previewed can be applied. */
export function ToolDialog({ tool, target, onClose }: Props) {
  const t = useTexts(texts);
  const refresh = useRefresh();
  const notify = useNotify();
  const formId = useId();
  const report = useRef<HTMLDivElement>(null);
  const { path, previewFlag, parameters, undo } = tool;
  const form = useForm<Values>({ defaultValues: valuesOf(tool.fields) });
  const typed = useWatch({ control: form.control });
  const chosen = tool.valueFields && typed.field;
  const fields = fieldsFor(tool, chosen);
  const { submit, isBusy } = useSubmit(form, fields);
  const [undone, setUndone] = useState<Values>();
  const [last, setLast] = useState<Outcome>();
  const outcome = last && (last.isApplied || isSame(last.sent, typed)) ? last : undefined;
  const isPreview = previewFlag !== undefined && !outcome;
  // A press that is repeated after a lost answer must not apply it twice.
  const [key] = useState(randomKey);
  const close = () => onClose(outcome?.isApplied === true && !undone);

  useEffect(() => {
    if (chosen) form.setValue('value', valuesOf(fieldsFor(tool, chosen)).value);
  }, [chosen, form, tool]);

  // Apply is always in sight, so the preview must come into sight as well.
  useEffect(() => {
    if (last) report.current?.scrollIntoView({ block: 'nearest' });
  }, [last]);

  async function run() {
    const sent = structuredClone(form.getValues());
    const plain = fields.map((field) => ({ ...field, related: undefined }));
    const { attributes } = documentOf({ type: path }, plain, sent).data;
    const input = Object.entries({
      ...attributes,
      ...target?.attributes,
      ...(previewFlag && { [previewFlag]: isPreview }),
    });
    const isInQuery = ([name]: [string, unknown]) => parameters.includes(name);
    const { data, meta } = await api<Resource | undefined>(path, {
      method: 'POST',
      query: {
        ...target?.query,
        ...Object.fromEntries(input.filter(isInQuery).map(([name, value]) => [name, asText(value)])),
      },
      body: { data: { attributes: Object.fromEntries(input.filter((entry) => !isInQuery(entry))) } },
      headers: isPreview ? {} : { 'idempotency-key': key },
    });
    notify.clear();
    setLast({ sent, result: { id: data?.id, ...meta, ...data?.attributes }, isApplied: !isPreview });
    if (!isPreview) await refresh();
  }

  const undoPath = outcome?.result.id ? undo?.path.replace(':id', asText(outcome.result.id)) : undefined;

  async function revert(at: string) {
    const headers = { 'idempotency-key': `${key}-undo` };
    const { data, meta } = await api<Resource | undefined>(at, { method: 'POST', headers });
    setUndone({ ...meta, ...data?.attributes });
    await refresh();
  }

  const buttons = outcome?.isApplied ? (
    <>
      {undoPath && !undone && (
        <Button variant="outline-secondary" disabled={isBusy} onClick={submit(() => revert(undoPath))}>
          {t('undo')}
        </Button>
      )}
      <Button key={undone ? 'undone' : 'applied'} autoFocus onClick={close}>
        {t('close')}
      </Button>
    </>
  ) : (
    <>
      <Button variant="outline-secondary" disabled={isBusy} onClick={close}>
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
    <Dialog
      wide
      title={target ? t('titled', { title: tool.label, count: target.count }) : tool.label}
      onDismiss={() => isBusy || close()}
      buttons={buttons}
    >
      {!outcome?.isApplied && (
        <form id={formId} noValidate className="tool-form" onSubmit={submit(run)}>
          {tool.hint && <p className="m-0 text-body-secondary">{tool.hint}</p>}
          {fields.map((field) => (
            <div key={field.name} data-widget={field.widget}>
              <FormField field={{ ...field, required: field.required && !field.nullable }} control={form.control} />
            </div>
          ))}
        </form>
      )}
      <div ref={report} role="status" className="tool-report">
        {outcome && (
          <ToolReport
            title={t(undone ? 'undone' : outcome.isApplied ? 'applied' : 'previewed')}
            fields={undone && undo ? undo.results : tool.results}
            result={undone ?? outcome.result}
            keepsEmptyColumns={target !== undefined}
          />
        )}
      </div>
    </Dialog>
  );
}
