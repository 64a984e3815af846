import { GripVertical } from 'lucide-react';
import { type ReactNode, type Ref, useState } from 'react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { FocalPointButton } from '../pictures/focal-point-button.tsx';
import type { Reordering } from '../pictures/use-reorder.ts';
import type { Picture } from './shapes.ts';
import { Thumbnail } from './thumbnail.tsx';

const texts = defineTexts({ altExample: { en: 'What it shows', ru: 'Что на нём изображено' } });

interface Props {
  readonly picture: Picture;
  readonly labels: Readonly<Record<'url' | 'alt' | 'focalPoint', string>>;
  readonly reordering?: Reordering;
  readonly urlRef?: Ref<HTMLInputElement> | undefined;
  onChange(picture: Picture): void;
  /** Its buttons. */
  readonly children: ReactNode;
}

export function PictureRow({ picture, labels, reordering, urlRef, onChange, children }: Props) {
  const t = useTexts(texts);
  // A half-typed address is not worth a request, so the thumbnail waits until its input is left.
  const [held, setHeld] = useState<string>();

  return (
    <div className="field-image" {...reordering?.row}>
      <div className="field-image-handle" {...reordering?.handle}>
        {reordering && <GripVertical size={16} aria-hidden />}
        <Thumbnail picture={{ ...picture, url: held ?? picture.url }} />
      </div>
      <div className="field-image-texts">
        {!picture.srcset && (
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
        )}
        <input
          className="form-control form-control-sm"
          aria-label={labels.alt}
          placeholder={t('altExample')}
          value={picture.alt ?? ''}
          onChange={({ target }) => onChange({ ...picture, alt: target.value || null })}
        />
      </div>
      <div className="field-image-actions">
        <FocalPointButton picture={picture} label={labels.focalPoint} />
        {children}
      </div>
    </div>
  );
}
