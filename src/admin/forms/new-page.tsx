import { useId, useState } from 'react';
import { Button } from 'react-bootstrap';
import { useForm, useWatch } from 'react-hook-form';
import { useNavigate, useSearchParams } from 'react-router';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useRefresh } from '../api/queries.ts';
import { FormField } from '../fields/form-field.tsx';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useExplain, useNotify } from '../shell/notices.tsx';
import { Page } from '../shell/page.tsx';
import { afterWrite, useUnsaved } from '../shell/unsaved.tsx';
import { Columns } from './columns.tsx';
import { LanguagePanes } from './language-panes.tsx';
import { useRowFields } from './row-fields.tsx';
import { SecretDialog, secretIn } from './secret-dialog.tsx';
import { useLanguages } from './use-languages.ts';
import { useSubmit } from './use-submit.ts';
import { documentOf, fromText, isSame, randomKey, type Values, valuesOf } from './values.ts';

const texts = defineTexts({
  title: { en: 'New {noun}', ru: '{label}: новая запись' },
  create: { en: 'Create', ru: 'Создать' },
  partly: {
    en: 'Created, but these were not saved, and need entering again below: {values}. {reason}',
    ru: 'Запись создана, но эти значения не сохранены, введите их ниже ещё раз: {values}. {reason}',
  },
  created: { en: 'Created', ru: 'Создано' },
});

/** `Product` gives `product`, and `API key` stays. */
const inSentence = (label: string) => label.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase());

export function NewPage({ description }: { readonly description: ResourceDescription }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const explain = useExplain();
  const navigate = useNavigate();
  const refresh = useRefresh();
  const formId = useId();
  const { path, label } = description;
  const rowFields = useRowFields(description);
  const own = description.fields.filter(({ creatable }) => creatable);
  const fields = own.flatMap((field) => [field, ...rowFields.beside(field).filter(({ editable }) => editable)]);
  const ofRow = fields.filter((field) => !own.includes(field));

  const [params] = useSearchParams();
  const [initial] = useState(() => {
    const values = valuesOf(fields);
    for (const field of fields) {
      const text = params.get(field.name);
      if (text) values[field.name] = fromText(field, text);
      // Left empty, it would be stored as some choice that the form had not shown.
      else if (field.options && !field.required && values[field.name] === '')
        values[field.name] = field.options[0]?.value;
    }
    return values;
  });
  const form = useForm<Values>({ defaultValues: initial });
  const languages = useLanguages(fields);
  const { submit, isBusy } = useSubmit(form, fields, languages.reveal);
  useUnsaved(!isSame(useWatch({ control: form.control }), initial));

  const [key] = useState(randomKey);
  const [created, setCreated] = useState<Resource>();
  const secret = secretIn(description, created);
  const open = ({ id }: Resource) => navigate(`${path}/${id}`, afterWrite);

  async function create() {
    const values = form.getValues();
    const body = documentOf(description, own, values);
    const { data } = await api<Resource>(path, { method: 'POST', body, headers: { 'idempotency-key': key } });
    try {
      await rowFields.write(data, ofRow, values);
      notify.success(t('created'));
    } catch (error) {
      const typed = ofRow.flatMap(({ name, label }) => (values[name] ? `${label} ${values[name]}` : []));
      notify.failure(t('partly', { values: typed.join(', '), reason: explain(error) }));
    }
    void refresh();
    if (secretIn(description, data)) setCreated(data);
    else await open(data);
  }

  const render = (field: FieldDescription) => <FormField field={field} control={form.control} />;

  return (
    <Page
      title={t('title', { label: label.one, noun: inSentence(label.one) })}
      back={path}
      actions={
        <Button type="submit" form={formId} disabled={isBusy}>
          {t('create')}
        </Button>
      }
    >
      <form id={formId} noValidate onSubmit={submit(create)}>
        <LanguagePanes languages={languages} fields={fields} control={form.control} render={render}>
          <Columns description={description} fields={fields} render={render} />
        </LanguagePanes>
      </form>
      {created && secret && <SecretDialog secret={secret} onDone={() => open(created)} />}
    </Page>
  );
}
