import { type BaseSyntheticEvent, useRef, useState } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import type { FieldDescription } from 'shelfline/contracts';
import { ApiError } from '../api/client.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { uploadsEnded } from '../pictures/use-uploads.ts';
import { useNotify } from '../shell/notices.tsx';
import { faultsByField, fieldAtFault, type Values } from './values.ts';

const texts = defineTexts({
  invalid: { en: 'Not saved. Check the marked fields.', ru: 'Не сохранено. Проверьте отмеченные поля.' },
});

const firstFault = ':is(form, .form-columns) [aria-invalid="true"]:not([hidden] *)';
const focusFault = () => requestAnimationFrame(() => document.querySelector<HTMLElement>(firstFault)?.focus());

/**
 * Makes handlers that check the form, run a write, and put each of the server's errors on its field or in a notice.
 * `reveal` brings faulty fields into sight.
 */
export function useSubmit(
  form: UseFormReturn<Values>,
  fields: readonly FieldDescription[],
  reveal?: (names: readonly string[]) => void,
) {
  const t = useTexts(texts);
  const notify = useNotify();
  const [isBusy, setBusy] = useState(false);
  const isRunning = useRef(false);
  const isShown = (name: string | undefined) => fields.some((field) => field.name === name);

  function report(error: unknown) {
    const landed = Object.entries(faultsByField(error, fields)).filter(([name]) => isShown(name));
    for (const [name, message] of landed) form.setError(name, { message });
    if (landed.length === 0 || !(error instanceof ApiError)) {
      focusFault();
      return notify.failure(error);
    }

    const rest = error.faults.filter((fault) => !isShown(fieldAtFault(fault, fields)));
    reportInvalid(
      landed.map(([name]) => name),
      rest.map(({ detail }) => detail),
    );
  }

  function reportInvalid(names: readonly string[], details: readonly string[] = []) {
    notify.failure([t('invalid'), ...details].join(' '));
    reveal?.(names);
    focusFault();
  }

  const submit = (write: () => Promise<void>) => async (event?: BaseSyntheticEvent) => {
    event?.preventDefault();
    if (isRunning.current) return;
    isRunning.current = true;
    setBusy(true);
    await uploadsEnded();
    await form
      .handleSubmit(write, (errors) => reportInvalid(Object.keys(errors)))()
      .catch(report);
    isRunning.current = false;
    setBusy(false);
  };

  return { submit, isBusy };
}
