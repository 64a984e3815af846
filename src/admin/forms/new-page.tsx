import { useId, useState } from 'react';
import { Button } from 'react-bootstrap';
import { useForm, useWatch } from 'react-hook-form';
import { useNavigate, useSearchParams } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useRefresh } from '../api/queries.ts';
import { FormField } from '../fields/form-field.tsx';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useNotify } from '../shell/notices.tsx';
import { Page } from '../shell/page.tsx';
import { afterWrite, useUnsaved } from '../shell/unsaved.tsx';
import { Columns } from './columns.tsx';
import { SecretDialog, secretIn } from './secret-dialog.tsx';
import { useSubmit } from './use-submit.ts';
import { documentOf, fromText, isSame, type Values, valuesOf } from './values.ts';

const texts = defineTexts({
  title: { en: 'New {noun}', ru: '{label}: новая запись' },
  create: { en: 'Create', ru: 'Создать' },
  created: { en: 'Created', ru: 'Создано' },
});

/** `crypto.randomUUID` is missing on plain http. */
const randomKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** `Product` gives `product`, and `API key` stays. */
const inSentence = (label: string) => label.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase());

export function NewPage({ description }: { readonly description: ResourceDescription }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const navigate = useNavigate();
  const refresh = useRefresh();
  const formId = useId();
  const { path, label } = description;
  const fields = description.fields.filter(({ creatable }) => creatable);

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
  const { submit, isBusy } = useSubmit(form, fields);
  useUnsaved(!isSame(useWatch({ control: form.control }), initial));

  const [key] = useState(randomKey);
  const [created, setCreated] = useState<Resource>();
  const secret = secretIn(description, created);
  const open = ({ id }: Resource) => navigate(`${path}/${id}`, afterWrite);

  async function create() {
    const body = documentOf(description, fields, form.getValues());
    const { data } = await api<Resource>(path, { method: 'POST', body, headers: { 'idempotency-key': key } });
    void refresh();
    notify.success(t('created'));
    if (secretIn(description, data)) setCreated(data);
    else await open(data);
  }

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
        <Columns
          description={description}
          fields={fields}
          render={(field) => <FormField field={field} control={form.control} />}
        />
      </form>
      {created && secret && <SecretDialog secret={secret} onDone={() => open(created)} />}
    </Page>
  );
}
