import { ArrowDown, ArrowUp, Plus, X } from 'lucide-react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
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
  add: { en: 'Add an image', ru: 'Добавить изображение' },
});

export function ImagesInput({ value, onChange, ...frame }: InputProps<readonly Picture[]>) {
  const t = useTexts(texts);
  const { add, focusIfNew } = useNewRowFocus();
  const [rows, setRows] = useDraft(
    { value, onChange },
    (pictures) => pictures.map(keyed),
    (draft) => draft.map(({ row }) => row).filter(({ url, alt }) => url || alt),
  );

  return (
    <Frame {...frame} group>
      {() => (
        <>
          {rows.map((item, index) => {
            const { key, row } = item;
            const n = index + 1;
            const others = rows.toSpliced(index, 1);
            const mover = (to: number) => ({
              'aria-disabled': !rows[to],
              onClick: () => rows[to] && setRows(others.toSpliced(to, 0, item)),
            });

            return (
              <PictureRow
                key={key}
                picture={row}
                labels={{ url: t('url', { n }), alt: t('alt', { n }) }}
                urlRef={focusIfNew(key)}
                onChange={(changed) => setRows(rows.with(index, { key, row: changed }))}
              >
                <IconButton icon={ArrowUp} label={t('up', { n })} {...mover(index - 1)} />
                <IconButton icon={ArrowDown} label={t('down', { n })} {...mover(index + 1)} />
                <IconButton icon={X} label={t('remove', { n })} onClick={() => setRows(others)} />
              </PictureRow>
            );
          })}
          <button
            type="button"
            className="field-button field-add"
            onClick={() => setRows([...rows, add({ url: '', alt: null })])}
          >
            <Plus size={16} aria-hidden />
            {t('add')}
          </button>
        </>
      )}
    </Frame>
  );
}
