import { CalendarDays, X } from 'lucide-react';
import { type KeyboardEvent, lazy, Suspense, useRef, useState } from 'react';
import { defineTexts, useLocale, useTexts } from '../i18n/texts.ts';
import { useDraft } from './draft.ts';
import { controlClass, Frame, type InputProps, keepEnterFromForm } from './frame.tsx';
import { IconButton } from './icon-button.tsx';
import { clockOf, dayOf, instantOf, onDay, readLocal, writeDay, writeLocal } from './local-time.ts';
import { usePopup } from './popup.ts';

const Calendar = lazy(() => import('./calendar.tsx'));

const texts = defineTexts({
  zone: { en: 'Time zone: {zone}.', ru: 'Часовой пояс: {zone}.' },
  example: { en: 'Write it like {example}.', ru: 'Пример записи: {example}.' },
  open: { en: 'Open the calendar', ru: 'Открыть календарь' },
  calendar: { en: 'Calendar', ru: 'Календарь' },
  clear: { en: 'Clear the date', ru: 'Очистить дату' },
  time: { en: 'Time', ru: 'Время' },
  now: { en: 'Now', ru: 'Сейчас' },
  done: { en: 'Done', ru: 'Готово' },
});

interface Props extends InputProps<string, string | null> {
  /** A day that is given without a time stays a day. */
  readonly takesDay?: boolean | undefined;
}

/** The value is an instant in UTC. It is shown and edited, to the minute, in the browser's zone. */
export function DateInput({ value, onChange, takesDay, ...frame }: Props) {
  const t = useTexts(texts);
  const locale = useLocale();
  const instant = instantOf(value);
  const date = instant ?? (takesDay ? dayOf(value) : undefined);
  const isDay = takesDay && !instant;
  const write = isDay ? writeDay : writeLocal;
  const input = useRef<HTMLInputElement>(null);
  const [open, setOpen] = useState(false);
  const { anchor, popup } = usePopup(open);

  // `exact` is the instant behind the text, with the seconds that the text leaves out.
  const draftOf = (exact: Date | undefined, text = '') => ({ exact, text: exact ? write(exact, locale) : text });
  const [draft, setDraft] = useDraft(
    { value: value || null, onChange },
    () => draftOf(date, value),
    ({ exact, text }) => {
      const read = readLocal(text, locale);
      if (read && takesDay && !text.includes(':')) return writeDay(read);
      const isSame = exact && read && writeLocal(exact, locale) === writeLocal(read, locale);
      return (isSame ? exact : read)?.toISOString() ?? (text.trim() || null);
    },
  );
  const pick = (picked: Date, spell = writeLocal) => setDraft({ ...draft, text: spell(picked, locale) });

  function close() {
    setOpen(false);
    input.current?.focus();
  }

  function onPopupKey(event: KeyboardEvent) {
    keepEnterFromForm(event);
    if (event.key !== 'Escape' || !open) return;
    event.stopPropagation();
    close();
  }

  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone.replaceAll('_', ' ');
  const example = value && !date && t('example', { example: write(new Date(), locale) });
  const hint = [frame.hint, example || (!isDay && t('zone', { zone }))].filter(Boolean).join(' ');

  return (
    <Frame {...frame} hint={hint} onBlur={() => setOpen(false)}>
      {(control) => (
        <div ref={anchor} className={`${controlClass(frame)} field-box`}>
          <input
            {...control}
            ref={input}
            autoComplete="off"
            value={draft.text}
            onChange={({ target }) => setDraft({ ...draft, text: target.value })}
            onKeyDown={(event) => open && onPopupKey(event)}
            onBlur={() => date && setDraft({ ...draft, text: write(date, locale) })}
          />
          {value && (
            <IconButton
              icon={X}
              label={t('clear')}
              onClick={() => {
                close();
                setDraft(draftOf(undefined));
              }}
            />
          )}
          <IconButton
            icon={CalendarDays}
            label={t('open')}
            aria-haspopup="dialog"
            aria-expanded={open}
            // Safari does not focus a clicked button, and the popup closes when the focus leaves.
            onMouseDown={(event) => event.preventDefault()}
            onClick={({ currentTarget }) => {
              currentTarget.focus();
              setOpen(!open);
            }}
            onKeyDown={onPopupKey}
          />
          {open && (
            <div {...popup} role="dialog" aria-label={t('calendar')} tabIndex={-1} onKeyDown={onPopupKey}>
              <Suspense>
                <Calendar day={date} onPick={(day) => pick(onDay(day, date ? clockOf(date) : '0:00'), write)} />
              </Suspense>
              <div className="d-flex gap-1 p-2 border-top">
                <input
                  type="time"
                  className="form-control form-control-sm w-auto me-auto"
                  aria-label={t('time')}
                  value={instant ? clockOf(instant) : ''}
                  onChange={({ target }) => target.value && pick(onDay(date ?? new Date(), target.value))}
                />
                <button type="button" className="btn btn-sm btn-link" onClick={() => pick(new Date())}>
                  {t('now')}
                </button>
                <button type="button" className="btn btn-sm btn-primary" onClick={close}>
                  {t('done')}
                </button>
              </div>
            </div>
          )}
        </div>
      )}
    </Frame>
  );
}
