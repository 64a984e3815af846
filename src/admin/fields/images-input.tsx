import { ArrowDown, ArrowUp, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useDraft } from './draft.ts';
import { Frame, type InputProps } from './frame.tsx';
import { IconButton } from './icon-button.tsx';
import { keyed, useNewRowFocus } from './rows.ts';
import type { Picture } from './shapes.ts';
import { Thumbnail } from './thumbnail.tsx';

const texts = defineTexts({
  url: { en: 'Address of image {n}', ru: 'Адрес изображения {n}' },
  alt: { en: 'Alt text of image {n}', ru: 'Подпись к изображению {n}' },
  altExample: { en: 'What it shows', ru: 'Что на нём изображено' },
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
  // A half-typed address is not worth a request, so the thumbnail waits until its input is left.
  const [held, setHeld] = useState<{ key: number; url: string }>();

  return (
    <Frame {...frame} group>
      {() => (
        <>
          {rows.map((item, index) => {
            const { key, row } = item;
            const n = index + 1;
            const others = rows.toSpliced(index, 1);
            const edit = (change: Partial<Picture>) => setRows(rows.with(index, { key, row: { ...row, ...change } }));
            const mover = (to: number) => ({
              'aria-disabled': !rows[to],
              onClick: () => rows[to] && setRows(others.toSpliced(to, 0, item)),
            });

            return (
              <div key={key} className="field-image">
                <Thumbnail url={held?.key === key ? held.url : row.url} />
                <div className="field-image-texts">
                  <input
                    ref={focusIfNew(key)}
                    inputMode="url"
                    className="form-control form-control-sm"
                    aria-label={t('url', { n })}
                    placeholder="https://"
                    value={row.url}
                    onChange={({ target }) => edit({ url: target.value })}
                    onFocus={() => setHeld({ key, url: row.url })}
                    onBlur={() => setHeld(undefined)}
                  />
                  <input
                    className="form-control form-control-sm"
                    aria-label={t('alt', { n })}
                    placeholder={t('altExample')}
                    value={row.alt ?? ''}
                    onChange={({ target }) => edit({ alt: target.value || null })}
                  />
                </div>
                <div className="field-image-actions">
                  <IconButton icon={ArrowUp} label={t('up', { n })} {...mover(index - 1)} />
                  <IconButton icon={ArrowDown} label={t('down', { n })} {...mover(index + 1)} />
                  <IconButton icon={X} label={t('remove', { n })} onClick={() => setRows(others)} />
                </div>
              </div>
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
