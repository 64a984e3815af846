import { CircleAlert, CircleCheck } from 'lucide-react';
import { createContext, type ReactNode, useCallback, useContext, useMemo, useRef, useState } from 'react';
import { Alert, CloseButton, Toast } from 'react-bootstrap';
import { createPortal } from 'react-dom';
import type { Translated } from 'shelfline/contracts';
import { ApiError } from '../api/client.ts';
import { defineTexts, useLocale, useTexts } from '../i18n/texts.ts';

const texts = defineTexts({
  close: { en: 'Close', ru: 'Закрыть' },
  unreachable: {
    en: 'The server cannot be reached. Check your connection and try again.',
    ru: 'Нет связи с сервером. Проверьте подключение и повторите попытку.',
  },
  signedOut: {
    en: 'Your session had ended, so this was not done. Try again once you are signed in.',
    ru: 'Сеанс был завершён, поэтому действие не выполнено. Повторите его после входа.',
  },
  tooOften: {
    en: 'Too many attempts. Wait a few minutes and try again.',
    ru: 'Слишком много попыток. Подождите несколько минут и повторите.',
  },
  tooLarge: { en: 'It is larger than the server accepts.', ru: 'Размер больше, чем принимает сервер.' },
  status: { en: 'The server answered with error {status}.', ru: 'Сервер ответил ошибкой {status}.' },
});

/** Puts anything that was thrown into words. */
export function useExplain(): (error: unknown) => string {
  const t = useTexts(texts);
  return (error) => {
    if (!(error instanceof ApiError)) return error instanceof Error ? error.message : String(error);
    if (error.status === 0) return t('unreachable');
    if (error.status === 401) return t('signedOut');
    if (error.status === 413 && !error.message) return t('tooLarge');
    if (error.status === 429) return t('tooOften');
    return error.message || t('status', { status: error.status });
  };
}

export function ErrorNotice({ error }: { readonly error: unknown }) {
  const explain = useExplain();
  return error ? <Alert variant="danger">{explain(error)}</Alert> : null;
}

interface Notify {
  /** A text in every language follows a change of language. */
  success(text: string | Translated): void;
  failure(error: unknown): void;
  clear(): void;
}

interface Notice {
  readonly text?: string | Translated;
  readonly error?: unknown;
}

const Notifying = createContext<Notify>({ success() {}, failure() {}, clear() {} });

export const useNotify = () => useContext(Notifying);

const Placing = createContext<(place: HTMLElement | null) => void>(() => {});

/** Where a page has room for a notice, which then covers nothing. */
export function NoticePlace() {
  return <div ref={useContext(Placing)} className="notice-place" aria-live="polite" />;
}

export function Notices({ children }: { readonly children: ReactNode }) {
  const t = useTexts(texts);
  const explain = useExplain();
  const locale = useLocale();
  const [notice, setNotice] = useState<Notice & { readonly id: number }>();
  const [place, setPlace] = useState<HTMLElement | null>(null);
  const lastId = useRef(0);

  // A failure stays until it is closed, or until the next notice.
  const show = useCallback((next: Notice) => setNotice({ ...next, id: ++lastId.current }), []);
  const close = useCallback(() => setNotice(undefined), []);
  const notify = useMemo<Notify>(
    () => ({ success: (text) => show({ text }), failure: (error) => show({ error }), clear: close }),
    [show, close],
  );

  const toast = notice && (
    <Toast
      key={notice.id}
      className={`notice ${notice.text ? '' : 'notice-failure'}`}
      animation={false}
      autohide={!!notice.text}
      delay={4000}
      onClose={close}
    >
      {!notice.text ? <CircleAlert size={18} className="text-warning" /> : <CircleCheck size={18} />}
      <span>{typeof notice.text === 'object' ? notice.text[locale] : (notice.text ?? explain(notice.error))}</span>
      <CloseButton variant="white" aria-label={t('close')} onClick={close} />
    </Toast>
  );

  return (
    <Notifying value={notify}>
      <Placing value={setPlace}>{children}</Placing>
      <div className="notices" aria-live="polite">
        {place ? createPortal(toast, place) : toast}
      </div>
    </Notifying>
  );
}
