import { Upload, X } from 'lucide-react';
import { useRef } from 'react';
import { IconButton } from '../fields/icon-button.tsx';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useExplain } from '../shell/notices.tsx';
import type { Uploads } from './use-uploads.ts';
import './pictures.css';

const texts = defineTexts({
  upload: { en: 'Upload', ru: 'Загрузить' },
  sending: { en: 'Uploading {name}', ru: 'Загрузка файла {name}' },
  failed: { en: '{name} was not uploaded.', ru: 'Файл {name} не загружен.' },
  cancel: { en: 'Cancel the upload of {name}', ru: 'Отменить загрузку файла {name}' },
  dismiss: { en: 'Hide the error of {name}', ru: 'Скрыть ошибку файла {name}' },
});

interface Props {
  readonly uploads: Uploads;
  readonly multiple?: boolean;
  readonly className: string;
}

export function UploadButton({ uploads: { add }, multiple, className }: Props) {
  const t = useTexts(texts);
  const input = useRef<HTMLInputElement>(null);
  if (!add) return null;
  return (
    <>
      <button type="button" className={className} onClick={() => input.current?.click()}>
        <Upload size={16} aria-hidden />
        {t('upload')}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        // Given this list, an iPhone converts its HEIC photos.
        accept="image/jpeg,image/png,image/webp,image/avif,image/gif"
        multiple={multiple}
        onChange={({ target }) => {
          add([...(target.files ?? [])]);
          // So that the same file can be chosen again.
          target.value = '';
        }}
      />
    </>
  );
}

/** A file may be dropped far from its field. */
const reveal = (row: HTMLElement | null) => void row?.scrollIntoView({ block: 'nearest' });

/** The files that are on their way, and those that were refused. */
export function UploadList({ uploads: { items } }: Pick<Props, 'uploads'>) {
  const t = useTexts(texts);
  const explain = useExplain();
  return items.map(({ key, file: { name }, share, error, dismiss }) => (
    <div key={key} ref={reveal} className="picture-upload" data-failed={Boolean(error)}>
      {error ? (
        <span role="alert">
          <strong>{t('failed', { name })}</strong> {explain(error)}
        </span>
      ) : (
        <>
          <span className="text-truncate">{name}</span>
          <progress aria-label={t('sending', { name })} value={share < 1 ? share : undefined} />
        </>
      )}
      <IconButton icon={X} label={t(error ? 'dismiss' : 'cancel', { name })} onClick={dismiss} />
    </div>
  ));
}
