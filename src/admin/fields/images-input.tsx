import { ArrowDown, ArrowUp, Link, X } from 'lucide-react';
import { useState } from 'react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Sources } from '../pictures/sources.tsx';
import { useReorder } from '../pictures/use-reorder.ts';
import { useDraft } from './draft.ts';
import { Frame, type InputProps } from './frame.tsx';
import { IconButton } from './icon-button.tsx';
import { PictureRow } from './picture-row.tsx';
import { keyed, useNewRowFocus } from './rows.ts';
import type { Picture } from './shapes.ts';

const texts = defineTexts({
  url: { en: 'Address of image {n}', ru: 'Адрес изображения {n}' },
  alt: { en: 'Alt text of image {n}', ru: 'Подпись к изображению {n}' },
  up: { en: 'Move image {n} up', ru: 'Переместить изображение {n} выше' },
  down: { en: 'Move image {n} down', ru: 'Переместить изображение {n} ниже' },
  remove: { en: 'Remove image {n}', ru: 'Убрать изображение {n}' },
  focalPoint: { en: 'Focal point of image {n}', ru: 'Точка фокуса изображения {n}' },
  moved: { en: 'Moved from place {from} to place {to}', ru: 'Перемещено с позиции {from} на позицию {to}' },
  add: { en: 'Add by address', ru: 'Добавить по адресу' },
});

export function ImagesInput({ value, onChange, ...frame }: InputProps<readonly Picture[]>) {
  const t = useTexts(texts);
  const { add, focusIfNew } = useNewRowFocus();
  const [rows, setRows] = useDraft(
    { value, onChange },
    (pictures) => pictures.map(keyed),
    (draft) => draft.map(({ row }) => row).filter(({ url, alt }) => url || alt),
  );

  const [announcement, announce] = useState('');

  function move(from: number, to: number) {
    const item = rows[from];
    if (!item || !rows[to] || from === to) return;
    setRows(rows.toSpliced(from, 1).toSpliced(to, 0, item));
    announce(t('moved', { from: from + 1, to: to + 1 }));
  }
  const reorderingAt = useReorder(move);

  function append(pictures: readonly Picture[]) {
    const fresh = pictures.filter(({ url }) => !rows.some(({ row }) => row.url === url));
    setRows([...rows, ...fresh.map(keyed)]);
  }

  const byAddress = (
    <button
      type="button"
      className="field-button field-add"
      onClick={() => setRows([...rows, add({ url: '', alt: null })])}
    >
      <Link size={16} aria-hidden />
      {t('add')}
    </button>
  );

  return (
    <Frame {...frame} group>
      {() => (
        <Sources many held={value} onAdd={append} button={byAddress}>
          {rows.map(({ key, row }, index) => {
            const n = index + 1;
            const mover = (to: number) => ({ 'aria-disabled': !rows[to], onClick: () => move(index, to) });

            return (
              <PictureRow
                key={key}
                picture={row}
                labels={{ url: t('url', { n }), alt: t('alt', { n }), focalPoint: t('focalPoint', { n }) }}
                reordering={reorderingAt(index)}
                urlRef={focusIfNew(key)}
                onChange={(changed) => setRows(rows.with(index, { key, row: changed }))}
              >
                <IconButton icon={ArrowUp} label={t('up', { n })} {...mover(index - 1)} />
                <IconButton icon={ArrowDown} label={t('down', { n })} {...mover(index + 1)} />
                <IconButton icon={X} label={t('remove', { n })} onClick={() => setRows(rows.toSpliced(index, 1))} />
              </PictureRow>
            );
          })}
          <span className="visually-hidden" aria-live="polite">
            {announcement}
          </span>
        </Sources>
      )}
    </Frame>
  );
}
