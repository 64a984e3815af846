import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { textIn } from '../i18n/languages.ts';
import './fields.css';

interface FrameProps {
  readonly label: string;
  readonly hint?: string | undefined;
  readonly error?: string | undefined;
  readonly required?: boolean | undefined;
  /** The language of the text that is typed. */
  readonly lang?: string | undefined;
  /** For a table's cell: only screen readers get the label and the hint. */
  readonly compact?: boolean | undefined;
}

export interface InputProps<Value, Changed = Value> extends FrameProps {
  readonly value: Value;
  /** Where an input of text finds the values to offer. */
  readonly suggestions?: string | undefined;
  onChange(value: Changed): void;
}

/** What ties a control to its label, hint and error. */
export interface Control {
  readonly id: string;
  readonly lang?: string;
  readonly dir?: string;
  readonly 'aria-labelledby': string;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-invalid': boolean;
  readonly 'aria-required': boolean | undefined;
}

interface Props extends FrameProps {
  /** Several controls under one label, each with a name of its own. */
  readonly group?: boolean;
  readonly check?: boolean;
  /** The focus has left all of its controls. */
  onBlur?(): void;
  children(control: Control): ReactNode;
}

export function Frame({ label, hint, error, required, lang, compact, onBlur, group, check, children }: Props) {
  const id = useId();
  const control = {
    id,
    ...textIn(lang),
    'aria-labelledby': `${id}label`,
    'aria-describedby': [error && `${id}error`, hint && `${id}hint`].filter(Boolean).join(' ') || undefined,
    'aria-invalid': Boolean(error),
    'aria-required': required || undefined,
  };
  const [Box, Label] = group ? (['fieldset', 'legend'] as const) : (['div', 'label'] as const);
  const labelClass = check ? 'form-check-label' : `form-label ${required ? 'field-required' : ''}`;

  return (
    <Box
      className={`field ${compact ? 'field-compact' : ''} ${check ? 'form-check' : ''}`}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || onBlur?.()}
      {...(group && {
        'aria-describedby': control['aria-describedby'],
        'aria-invalid': control['aria-invalid'],
        onKeyDown: keepEnterFromForm,
      })}
    >
      {check && children(control)}
      <Label id={`${id}label`} className={compact ? 'visually-hidden' : labelClass} {...(!group && { htmlFor: id })}>
        {label}
      </Label>
      {!check && children(control)}
      {error && (
        <div id={`${id}error`} className="invalid-feedback d-block" role="alert">
          {error}
        </div>
      )}
      {hint && (
        <div id={`${id}hint`} className={compact ? 'visually-hidden' : 'form-text'}>
          {hint}
        </div>
      )}
    </Box>
  );
}

export function keepEnterFromForm(event: KeyboardEvent) {
  if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
}

export const controlClass = ({ compact, error }: Pick<FrameProps, 'compact' | 'error'>, kind = 'form-control') =>
  [kind, compact && `${kind}-sm`, error && 'is-invalid'].filter(Boolean).join(' ');
