import { Check, ChevronDown, ChevronUp, History, Trash2, Undo2 } from 'lucide-react';
import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { Alert } from 'react-bootstrap';
import type { FieldDescription } from 'shelfline/contracts';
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
  const { columns, details, description } = table;
  const [isOpened, setOpened] = useState(false);
  const isOpen = isOpened || details.some((field) => row.faults[field.name]);
  const faultsInCells = [...columns, ...details].filter((field) => row.faults[field.name]).length;
  const isExplained = faultsInCells > 0 && faultsInCells === Object.keys(row.faults).length;

  // The row's own fields, and then those of each currency or language.
  const groups = [...new Set(details.map(({ standsFor }) => standsFor?.value))].map(
    (value) => [value, details.filter(({ standsFor }) => standsFor?.value === value)] as const,
  );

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

  const isInput = (field: FieldDescription) => (isNew ? field.creatable : field.editable);
  const cell = (field: FieldDescription, compact: boolean) =>
    isInput(field) ? (
      <Field
        field={field}
        value={row.values[field.name]}
        error={row.faults[field.name]}
        onChange={(value) => row.set(field.name, value)}
        compact={compact}
      />
    ) : (
      // The server has yet to work out a new row's read-only values.
      !isNew && <Value field={field} value={row.values[field.name]} />
    );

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
          <td
            key={field.name}
            data-field={field.name}
            data-label={field.label}
            data-widget={field.widget}
            inert={isLocked}
          >
            {cell({ ...field, hint: undefined }, true)}
          </td>
        ))}
        <td className="child-actions">
          {details.length > 0 && (
            <button
              type="button"
              className="icon-action"
              title={t('details')}
              aria-label={t('details')}
              aria-expanded={isOpen}
              onClick={() => setOpened(!isOpen)}
            >
              {isOpen ? <ChevronUp size={16} /> : <ChevronDown size={16} />}
            </button>
          )}
          {row.isDirty ? action('save', Check, save) : onHistory && action('history', History, onHistory)}
          {row.isDirty
            ? action('discard', Undo2, isNew ? onGone : row.discard)
            : description.can.delete && action('deleteRow', Trash2, remove)}
        </td>
      </tr>
      {isOpen && (
        <tr className="child-details">
          <td colSpan={columns.length + 1} inert={isLocked}>
            {groups.map(([value, members]) => (
              <div key={value ?? ''}>
                {members.map((field) => (
                  <div key={field.name} data-widget={field.widget}>
                    {!isInput(field) && <div className="text-body-secondary">{field.label}</div>}
                    {cell(field, false)}
                  </div>
                ))}
              </div>
            ))}
          </td>
        </tr>
      )}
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
