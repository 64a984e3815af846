import { type ReactNode, type Ref, useState } from 'react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import type { Picture } from './shapes.ts';
import { Thumbnail } from './thumbnail.tsx';

const texts = defineTexts({ altExample: { en: 'What it shows', ru: 'Что на нём изображено' } });

interface Props {
  readonly picture: Picture;
  readonly labels: Readonly<Record<keyof Picture, string>>;
  readonly urlRef?: Ref<HTMLInputElement> | undefined;
  onChange(picture: Picture): void;
  /** Its buttons. */
  readonly children: ReactNode;
}

export function PictureRow({ picture, labels, urlRef, onChange, children }: Props) {
  const t = useTexts(texts);
  // A half-typed address is not worth a request, so the thumbnail waits until its input is left.
  const [held, setHeld] = useState<string>();

  return (
    <div className="field-image">
      <Thumbnail url={held ?? picture.url} />
      <div className="field-image-texts">
        <input
          ref={urlRef}
          inputMode="url"
          className="form-control form-control-sm"
          aria-label={labels.url}
          placeholder="https://"
          value={picture.url}
          onChange={({ target }) => onChange({ ...picture, url: target.value })}
          onFocus={() => setHeld(picture.url)}
          onBlur={() => setHeld(undefined)}
        />
        <input
          className="form-control form-control-sm"
          aria-label={labels.alt}
          placeholder={t('altExample')}
          value={picture.alt ?? ''}
          onChange={({ target }) => onChange({ ...picture, alt: target.value || null })}
        />
      </div>
      <div className="field-image-actions">{children}</div>
    </div>
  );
}
