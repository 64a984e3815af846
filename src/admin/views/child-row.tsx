import { Check, History, Trash2, Undo2 } from 'lucide-react';
import { type KeyboardEvent, useEffect, useRef } from 'react';
import { Alert } from 'react-bootstrap';
import type { Resource } from '../api/documents.ts';
import { Field } from '../fields/field.tsx';
import { Value } from '../fields/value.tsx';
import { useTexts } from '../i18n/texts.ts';
import { useConfirm } from '../shell/confirm.tsx';
import { ErrorNotice, useNotify } from '../shell/notices.tsx';
import { texts } from './child-texts.ts';
import { type Table, useRowEdit } from './use-row-edit.ts';

interface Props {
  readonly table: Table;
  readonly name: string;
  /** Undefined for a new row. */
  readonly record?: Resource;
  /** The row is gone: deleted, or new and now saved or given up. */
  onGone(): void;
  readonly onHistory?: (() => void) | undefined;
}

export function ChildRow({ table, name, record, onGone, onHistory }: Props) {
  const t = useTexts(texts);
  const notify = useNotify();
  const confirm = useConfirm();
  const row = useRowEdit(table, record);
  const body = useRef<HTMLTableSectionElement>(null);
  const { columns, description } = table;
  const faultsInCells = columns.filter((field) => row.faults[field.name]).length;
  const isExplained = faultsInCells > 0 && faultsInCells === Object.keys(row.faults).length;

  const isNew = !record;
  // A new row gives way to the stored one, which would drop whatever was typed meanwhile.
  const isLocked = isNew && row.isPending;
  useEffect(() => {
    if (isNew) body.current?.querySelector('input')?.focus();
  }, [isNew]);

  function save() {
    if (!row.isDirty || row.isPending) return;
    row.save(() => {
      notify.success(t('saved'));
      if (isNew) onGone();
    });
  }

  async function remove() {
    if (!(await confirm({ title: t('sure', { name }), action: t('delete'), danger: true }))) return;
    row.remove(() => {
      notify.success(t('deleted'));
      onGone();
    });
  }

  function saveOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.defaultPrevented || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (!event.nativeEvent.isComposing) save();
  }

  const action = (text: 'save' | 'discard' | 'history' | 'deleteRow', Icon: typeof Check, onClick: () => void) => (
    <button
      type="button"
      className={text === 'save' ? 'icon-action child-save' : 'icon-action'}
      title={t(text)}
      aria-label={t(text)}
      onClick={() => row.isPending || onClick()}
    >
      <Icon size={16} />
    </button>
  );

  return (
    <tbody ref={body} aria-label={name} aria-busy={row.isPending} onKeyDown={saveOnEnter}>
      <tr>
        {columns.map((field) => (
          <td key={field.name} data-label={field.label} data-widget={field.widget} inert={isLocked}>
            {(isNew ? field.creatable : field.editable) ? (
              <Field
                field={{ ...field, hint: undefined }}
                value={row.values[field.name]}
                error={row.faults[field.name]}
                onChange={(value) => row.set(field.name, value)}
                compact
              />
            ) : (
              <Value field={field} value={row.values[field.name]} />
            )}
          </td>
        ))}
        <td className="child-actions">
          {row.isDirty ? action('save', Check, save) : onHistory && action('history', History, onHistory)}
          {row.isDirty
            ? action('discard', Undo2, isNew ? onGone : row.discard)
            : description.can.delete && action('deleteRow', Trash2, remove)}
        </td>
      </tr>
      {(row.rivalled || (row.error && !isExplained)) && (
        <tr className="child-notice">
          <td colSpan={columns.length + 1}>
            <ErrorNotice error={row.error} />
            {row.rivalled && (
              <Alert variant="warning">
                {t('conflict')} {row.rivalled.length > 0 && t('theirs')}
                {row.rivalled.map((field) => (
                  <div key={field.name}>
                    <strong>{field.label}:</strong> <Value field={field} value={row.stored[field.name]} />
                  </div>
                ))}
              </Alert>
            )}
          </td>
        </tr>
      )}
    </tbody>
  );
}
