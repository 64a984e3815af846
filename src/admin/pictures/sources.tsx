import { Images } from 'lucide-react';
import { type ReactNode, useContext, useState } from 'react';
import type { Picture } from '../fields/shapes.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useFileTarget } from './file-target.ts';
import { pictureOf, RecordPictures, useLibrary } from './library.ts';
import { Picker } from './picker.tsx';
import { UploadButton, UploadList } from './uploads.tsx';
import { useUploads } from './use-uploads.ts';

const texts = defineTexts({
  choose: { en: 'Choose', ru: 'Выбрать' },
  drop: { en: 'You can also drop or paste files.', ru: 'Файлы можно также перетащить или вставить.' },
});

interface Props {
  readonly many?: boolean;
  /** What the field holds, which is not offered again. */
  readonly held: readonly Picture[];
  onAdd(pictures: readonly Picture[]): void;
  /** The field's own way to add one. */
  readonly button?: ReactNode;
  /** The field's rows. */
  readonly children: ReactNode;
}

/** The ways to give a field a picture: a file, the library, or the record whose page is open. */
export function Sources({ many, held, onAdd, button, children }: Props) {
  const t = useTexts(texts);
  const library = useLibrary();
  const suggested = useContext(RecordPictures).filter(({ url }) => !held.some((other) => other.url === url));
  const [isChoosing, setChoosing] = useState(false);
  const uploads = useUploads(library, (record) => onAdd([pictureOf(record)]));
  const { add } = uploads;
  const target = useFileTarget(add && ((files) => add(many ? files : files.slice(0, 1))));

  return (
    <div {...target}>
      {children}
      <UploadList uploads={uploads} />
      <div className="picture-sources" data-takes-files={add !== undefined}>
        <UploadButton uploads={uploads} multiple={many} className="field-button field-add" />
        {(library || suggested.length > 0) && (
          <button
            type="button"
            className="field-button field-add"
            aria-haspopup="dialog"
            onClick={() => setChoosing(true)}
          >
            <Images size={16} aria-hidden />
            {t('choose')}
          </button>
        )}
        {button}
        {add && <span className="small text-body-secondary">{t('drop')}</span>}
      </div>
      {isChoosing && <Picker many={many} suggested={suggested} onChoose={onAdd} onClose={() => setChoosing(false)} />}
    </div>
  );
}
