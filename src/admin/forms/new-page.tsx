import { useId, useState } from 'react';
import { Button } from 'react-bootstrap';
import { useForm, useWatch } from 'react-hook-form';
import { useNavigate, useSearchParams } from 'react-router';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useRefresh } from '../api/queries.ts';
import { FormField } from '../fields/form-field.tsx';
import { ChildRows } from '../grid/child-rows.tsx';
import { emptyDraft, impliedRow, typeInto } from '../grid/draft.ts';
import { columnsBeside, type Shortcut, ShortcutField, shortcutAmong } from '../grid/shortcuts.tsx';
import { shortcutOf, type Table } from '../grid/table.ts';
import { useRows } from '../grid/use-rows.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useNotify } from '../shell/notices.tsx';
import { Page } from '../shell/page.tsx';
import { afterWrite, useUnsaved } from '../shell/unsaved.tsx';
import { Columns } from './columns.tsx';
import { LanguagePanes } from './language-panes.tsx';
import { SecretDialog, secretIn } from './secret-dialog.tsx';
import { useLanguages } from './use-languages.ts';
import { useSubmit } from './use-submit.ts';
import { documentOf, fromText, isSame, randomKey, type Values, valuesOf } from './values.ts';

const texts = defineTexts({
  title: { en: 'New {noun}', ru: '{label}: новая запись' },
  create: { en: 'Create', ru: 'Создать' },
  noFields: {
    en: 'There is nothing to fill in. Press Create to start.',
    ru: 'Заполнять ничего не нужно. Чтобы начать, нажмите «Создать».',
  },
  created: { en: 'Created', ru: 'Создано' },
});

/** `Product` gives `product`, and `API key` stays. */
const inSentence = (label: string) => label.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLowerCase());

/** A status of `deleted` stands for the trash, where no record starts. */
const withoutTrash = (field: FieldDescription): FieldDescription =>
  field.name === 'status' ? { ...field, options: field.options?.filter(({ value }) => value !== 'deleted') } : field;

export function NewPage({ description }: { readonly description: ResourceDescription }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const navigate = useNavigate();
  const refresh = useRefresh();
  const formId = useId();
  const { path, label } = description;
  const [params] = useSearchParams();
  const creatable = description.fields.filter((field) => field.creatable).map(withoutTrash);
  const languages = useLanguages(creatable);

  function start(table: Table) {
    const given = creatable.flatMap((field) => {
      const [column, text] = [shortcutOf(table, field), params.get(field.name)];
      return column && text ? [[column.name, fromText(column, text)]] : [];
    });
    const row = typeInto(impliedRow(table), Object.fromEntries(given));
    return { ...emptyDraft, rows: given.length > 0 ? [row] : [] };
  }
  const rows = useRows({ description, start, onRefused: () => languages.choose(undefined) });
  const fields = creatable.filter((field) => !shortcutAmong(rows.tables, field));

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
  const { submit, isBusy } = useSubmit(form, fields, languages.reveal);
  useUnsaved(!isSame(useWatch({ control: form.control }), initial));

  const [key] = useState(randomKey);
  const [created, setCreated] = useState<Resource>();
  const secret = secretIn(description, created);
  const open = ({ id }: Resource) => navigate(`${path}/${id}`, afterWrite);

  async function create() {
    const body = documentOf(description, fields, form.getValues());
    const headers = { 'idempotency-key': key };
    const parent = { type: description.type, lid: 'new' };
    const data = rows.hasChanges()
      ? await rows.save({ op: 'add', data: { ...body.data, ...parent } }, parent, headers)
      : (await api<Resource>(path, { method: 'POST', body, headers })).data;
    notify.success(t('created'));
    void refresh();
    if (secretIn(description, data)) setCreated(data);
    else await open(data);
  }

  // With several rows, the shortcuts give way to the grid.
  const shortcuts = new Map<FieldDescription, Shortcut>();
  const shown = creatable.flatMap((field) => {
    const shortcut = shortcutAmong(rows.tables, field);
    if (!shortcut) return [field];
    if (rows.draftOf(shortcut.table).rows.length > 1) return [];
    const columns = [shortcut.column, ...columnsBeside(shortcut, field).filter(({ editable }) => editable)];
    for (const column of columns) shortcuts.set(column, { ...shortcut, column });
    return columns;
  });

  function render(field: FieldDescription) {
    const shortcut = shortcuts.get(field);
    return shortcut ? <ShortcutField rows={rows} {...shortcut} /> : <FormField field={field} control={form.control} />;
  }

  return (
    <Page
      title={t('title', { label: label.one, noun: inSentence(label.one) })}
      back={path}
      actions={
        <Button type="submit" form={formId} className={isBusy ? 'disabled' : ''} aria-disabled={isBusy}>
          {t('create')}
        </Button>
      }
    >
      <form id={formId} noValidate onSubmit={submit(create)}>
        {creatable.length === 0 && <p className="text-body-secondary">{t('noFields')}</p>}
        <LanguagePanes languages={languages} fields={fields} control={form.control} render={render}>
          <Columns description={description} fields={shown} render={render} />
        </LanguagePanes>
      </form>
      {rows.tables.length > 0 && (
        <div className="form-sections mt-3" hidden={languages.chosen !== undefined}>
          {rows.tables.map((table) => (
            <ChildRows key={table.field.name} rows={rows} table={table} />
          ))}
        </div>
      )}
      {created && secret && <SecretDialog secret={secret} onDone={() => open(created)} />}
    </Page>
  );
}
