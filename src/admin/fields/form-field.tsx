import { useImperativeHandle, useRef } from 'react';
import { type Control, type FieldValues, useController } from 'react-hook-form';
import type { FieldDescription } from 'shelfline/contracts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { isAmount } from './decimals.ts';
import { Field } from './field.tsx';
import { dayOf, instantOf } from './local-time.ts';
import { useScheduled } from './schedule.ts';

const texts = defineTexts({
  required: { en: 'Fill this in.', ru: 'Заполните это поле.' },
  notAmount: {
    en: 'Enter {decimals, plural, =0 {a whole amount} other {an amount with at most # decimals}}.',
    ru: 'Укажите {decimals, plural, =0 {целую сумму} other {сумму не более чем с # знаками после запятой}}.',
  },
  notDate: { en: 'This cannot be read as a date.', ru: 'Не удалось прочитать дату.' },
  tooLong: {
    en: 'Use at most {max, plural, one {# character} other {# characters}}.',
    ru: 'Не больше {max, plural, one {# символа} other {# символов}}.',
  },
});

interface Props {
  readonly field: FieldDescription;
  readonly control: Control<FieldValues>;
}

/** 0 and false are answers. */
const isUnanswered = (value: unknown) =>
  typeof value === 'string' ? !value.trim() : value === null || value === undefined;

/** Says what is wrong with a value, as far as that can be told without the server. */
export function useCheck(): (field: FieldDescription, value: unknown) => string | undefined {
  const t = useTexts(texts);
  return ({ required, nullable, maxLength: max, decimals, widget }, value) => {
    if (required && !nullable && widget !== 'checkbox' && isUnanswered(value)) return t('required');
    if (decimals !== undefined && value && !isAmount(String(value), decimals)) return t('notAmount', { decimals });
    if (widget === 'date' && value && !instantOf(String(value)) && !dayOf(String(value))) return t('notDate');
    if (max !== undefined && typeof value === 'string' && [...value].length > max) return t('tooLong', { max });
    return undefined;
  };
}

export function FormField({ field, control }: Props) {
  const check = useCheck();
  const { name } = field;
  const worded = useScheduled(field, control);
  const validate = (value: unknown) => check(field, value) ?? true;
  const { field: bound, fieldState } = useController({ control, name, rules: { validate } });

  // The form moves the focus to its first fault, whichever wrapper that is in.
  const box = useRef<HTMLDivElement>(null);
  useImperativeHandle(bound.ref, () => ({
    focus: () => box.current?.querySelector<HTMLElement>('input, select, textarea, [contenteditable]')?.focus(),
  }));

  return (
    <div ref={box}>
      <Field field={worded} value={bound.value} error={fieldState.error?.message} onChange={bound.onChange} />
    </div>
  );
}
