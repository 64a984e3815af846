import { type ReactNode, useId, useRef } from 'react';
import { Button } from 'react-bootstrap';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { useRefresh } from '../api/queries.ts';
import { FormField } from '../fields/form-field.tsx';
import { ChildRows } from '../grid/child-rows.tsx';
import { columnsBeside, RowLinks, ShortcutField, shortcutAmong, useRowsNote } from '../grid/shortcuts.tsx';
import { useRows } from '../grid/use-rows.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { ErrorNotice, useNotify } from '../shell/notices.tsx';
import { Page } from '../shell/page.tsx';
import { isMissing } from '../shell/states.tsx';
import { Columns } from './columns.tsx';
import { ConflictNotice } from './conflict-notice.tsx';
import { Fact } from './fact.tsx';
import { LanguagePanes } from './language-panes.tsx';
import { useEdit, type Version } from './use-edit.ts';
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
  readonly fields: readonly FieldDescription[];
  readonly latest: Version;
  /** Of the last attempt to read it again. */
  readonly error: unknown;
  readonly title: string;
  readonly back?: string | undefined;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Editor({ description, fields, latest, error, title, back, actions, children }: Props) {
  const t = useTexts(texts);
  const notify = useNotify();
  const refresh = useRefresh();
  const formId = useId();
  const saveButton = useRef<HTMLButtonElement>(null);
  const rowsNote = useRowsNote();
  const languages = useLanguages(fields);
  const rows = useRows({ description, id: latest.data.id, onRefused: () => languages.choose(undefined) });
  const hasRows = rows.tables.length > 0;
  const inputs = fields.filter((field) => field.editable && !shortcutAmong(rows.tables, field));
  const { form, isDirty, conflict, save, discard } = useEdit({ description, fields: inputs, latest, rows });
  const { submit, isBusy } = useSubmit(form, inputs, languages.reveal);
  const isIdle = isBusy || !isDirty;

  // An import can bring dozens of pairs, which would push the child rows out of sight.
  const last = fields.filter(({ widget }) => hasRows && widget === 'pairs');

  const saveOver = (version?: Version) =>
    submit(async () => {
      if (version) rows.overrule();
      if (!(await save(version))) return;
      if (version) saveButton.current?.focus();
      notify.success(texts.saved);
      await refresh();
    });

  function render(field: FieldDescription) {
    const fact = (note?: string) => <Fact description={description} field={field} version={latest} note={note} />;
    const shortcut = field.editable && shortcutAmong(rows.tables, field);
    if (!shortcut) return field.editable ? <FormField field={field} control={form.control} /> : fact();
    if (!rows.isLoaded(shortcut.table)) return fact();
    return (
      <>
        {rows.draftOf(shortcut.table).rows.length > 1 ? (
          fact(rowsNote(shortcut))
        ) : (
          <ShortcutField rows={rows} {...shortcut} />
        )}
        <RowLinks fields={columnsBeside(shortcut, field)} />
      </>
    );
  }

  return (
    <Page
      title={title}
      back={back}
      actions={
        <>
          {actions}
          {(inputs.length > 0 || rows.tables.some((table) => table.description.can.update)) && (
            // A disabled button would drop the focus.
            <Button
              ref={saveButton}
              type="submit"
              form={formId}
              className={isIdle ? 'disabled' : ''}
              aria-disabled={isIdle}
            >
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
          rows={rows}
          typed={form.getValues()}
          onOverwrite={saveOver(conflict.theirs)}
          onReload={() => {
            discard(conflict.theirs);
            saveButton.current?.focus();
            void refresh();
          }}
        />
      )}
      <div className="form-sections">
        <form id={formId} noValidate onSubmit={isDirty ? saveOver() : (event) => event.preventDefault()}>
          <LanguagePanes languages={languages} fields={fields} control={form.control} render={render}>
            <Columns
              description={description}
              fields={fields.filter((field) => !last.includes(field))}
              render={render}
            />
          </LanguagePanes>
        </form>
        {hasRows && (
          <div className="form-sections" hidden={languages.chosen !== undefined}>
            {rows.tables.map((table) => (
              <ChildRows key={table.field.name} rows={rows} table={table} record={latest.data} />
            ))}
            {last.length > 0 && <Columns description={description} fields={last} render={render} />}
          </div>
        )}
        {children}
      </div>
    </Page>
  );
}
