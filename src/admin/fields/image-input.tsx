import { X } from 'lucide-react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Sources } from '../pictures/sources.tsx';
import { Frame, type InputProps } from './frame.tsx';
import { IconButton } from './icon-button.tsx';
import { PictureRow } from './picture-row.tsx';
import type { Picture } from './shapes.ts';

const texts = defineTexts({
  url: { en: 'Address of the image', ru: 'Адрес изображения' },
  alt: { en: 'Alt text of the image', ru: 'Подпись к изображению' },
  focalPoint: { en: 'Focal point of the image', ru: 'Точка фокуса изображения' },
  remove: { en: 'Remove the image', ru: 'Убрать изображение' },
});

export function ImageInput({ value, onChange, ...frame }: InputProps<Picture | null>) {
  const t = useTexts(texts);
  return (
    <Frame {...frame} group>
      {() => (
        <Sources held={value ? [value] : []} onAdd={([picture]) => picture && onChange(picture)}>
          <PictureRow
            picture={value ?? { url: '', alt: null }}
            labels={{ url: t('url'), alt: t('alt'), focalPoint: t('focalPoint') }}
            onChange={(picture) => onChange(picture.url || picture.alt ? picture : null)}
          >
            <IconButton icon={X} label={t('remove')} aria-disabled={!value} onClick={() => onChange(null)} />
          </PictureRow>
        </Sources>
      )}
    </Frame>
  );
}
