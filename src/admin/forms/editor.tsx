import { type ReactNode, useId } from 'react';
import { Button } from 'react-bootstrap';
import type { ResourceDescription } from 'shelfline/contracts';
import { useRefresh } from '../api/queries.ts';
import { FormField } from '../fields/form-field.tsx';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { ErrorNotice, useNotify } from '../shell/notices.tsx';
import { Page } from '../shell/page.tsx';
import { isMissing } from '../shell/states.tsx';
import { Columns } from './columns.tsx';
import { ConflictNotice } from './conflict-notice.tsx';
import { Fact } from './fact.tsx';
import { LanguagePanes } from './language-panes.tsx';
import { RowLinks, useRowFields } from './row-fields.tsx';
import { type ShownField, useEdit, type Version } from './use-edit.ts';
import { useLanguages } from './use-languages.ts';
import { useSubmit } from './use-submit.ts';

const texts = defineTexts({
  save: { en: 'Save', ru: 'Сохранить' },
  saved: { en: 'Saved', ru: 'Сохранено' },
  gone: {
    en: 'This record has been deleted. It must be restored before it can be changed.',
    ru: 'Эта запись удалена. Чтобы изменить её, сначала восстановите её из корзины.',
  },
});

interface Props {
  readonly description: ResourceDescription;
  /** Those that are `editable` get an input. */
  readonly fields: readonly ShownField[];
  readonly latest: Version;
  /** Of the last attempt to read it again. */
  readonly error: unknown;
  readonly title: string;
  readonly back?: string | undefined;
  readonly actions?: ReactNode;
  /** They stand outside the form, and save themselves. */
  readonly childRows?: ReactNode;
  readonly children?: ReactNode;
}

export function Editor({ description, fields, latest, error, title, back, actions, childRows, children }: Props) {
  const t = useTexts(texts);
  const notify = useNotify();
  const refresh = useRefresh();
  const formId = useId();
  const inputs = fields.filter(({ editable }) => editable);
  const { form, isDirty, conflict, save, discard } = useEdit({ description, fields: inputs, latest });
  const languages = useLanguages(fields);
  const { submit, isBusy } = useSubmit(form, inputs, languages.reveal);
  const rowFields = useRowFields(description);

  // An import can bring dozens of pairs, which would push the child rows out of sight.
  const last = fields.filter(({ widget }) => childRows && widget === 'pairs');

  const saveOver = (version?: Version) =>
    submit(async () => {
      if (!(await save(version))) return;
      notify.success(texts.saved);
      await refresh();
    });

  const render = (field: ShownField) => (
    <>
      {field.editable ? (
        <FormField field={field} control={form.control} />
      ) : (
        <Fact description={description} field={field} version={latest} note={field.note} />
      )}
      <RowLinks fields={rowFields.beside(field)} />
    </>
  );

  return (
    <Page
      title={title}
      back={back}
      actions={
        <>
          {actions}
          {inputs.length > 0 && (
            <Button type="submit" form={formId} disabled={isBusy || !isDirty}>
              {t('save')}
            </Button>
          )}
        </>
      }
    >
      <ErrorNotice error={isMissing(error) ? t('gone') : error} />
      {conflict && (
        <ConflictNotice
          conflict={conflict}
          typed={form.getValues()}
          onOverwrite={saveOver(conflict.theirs)}
          onReload={() => {
            discard(conflict.theirs);
            void refresh();
          }}
        />
      )}
      <div className="form-sections">
        <form id={formId} noValidate onSubmit={saveOver()}>
          <LanguagePanes languages={languages} fields={fields} control={form.control} render={render}>
            <Columns
              description={description}
              fields={fields.filter((field) => !last.includes(field))}
              render={render}
            />
          </LanguagePanes>
        </form>
        {childRows && (
          <div className="form-sections" hidden={languages.chosen !== undefined}>
            {childRows}
            {last.length > 0 && <Columns description={description} fields={last} render={render} />}
          </div>
        )}
        {children}
      </div>
    </Page>
  );
}
