import { useMutation } from '@tanstack/react-query';
import { Crosshair } from 'lucide-react';
import { useState } from 'react';
import { Button } from 'react-bootstrap';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { api } from '../api/client.ts';
import { useRefreshOf } from '../api/queries.ts';
import { IconButton } from '../fields/icon-button.tsx';
import { asPoint, type Picture, type Point } from '../fields/shapes.ts';
import { documentOf } from '../forms/values.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';
import { ErrorNotice, useNotify } from '../shell/notices.tsx';
import { Pending } from '../shell/states.tsx';
import { FocalPointInput } from './focal-point.tsx';
import { pictureOf, RecordPictures, useLibrary, useRecordsOf } from './library.ts';

const texts = defineTexts({
  everywhere: { en: 'It applies wherever this picture is used', ru: 'Действует везде, где используется изображение' },
  gone: { en: 'This picture is not in the library.', ru: 'Этого изображения нет в библиотеке.' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  save: { en: 'Save', ru: 'Сохранить' },
  saved: { en: 'Saved', ru: 'Сохранено' },
});

interface Props {
  readonly picture: Picture;
  readonly label: string;
}

interface DialogProps extends Props {
  readonly library: ResourceDescription;
  readonly field: FieldDescription;
  onClose(): void;
}

function FocalPointDialog({ picture, label, library, field, onClose }: DialogProps) {
  const t = useTexts(texts);
  const notify = useNotify();
  const refresh = useRefreshOf();
  const { recordOf, error, isLoading, refetch } = useRecordsOf([picture]);
  const record = recordOf(picture);
  const [point, setPoint] = useState<Point>();
  const saving = useMutation({
    async mutationFn(id: string) {
      const body = documentOf(library, [field], { [field.name]: point }, id);
      await api(`${library.path}/${id}`, { method: 'PATCH', body });
      await refresh(library.path);
      notify.success(t('saved'));
      onClose();
    },
  });

  return (
    <Dialog
      title={label}
      onDismiss={onClose}
      buttons={
        <>
          <Button variant="outline-secondary" onClick={onClose}>
            {t('cancel')}
          </Button>
          <Button disabled={!point || saving.isPending} onClick={() => record && saving.mutate(record.id)}>
            {t('save')}
          </Button>
        </>
      }
    >
      <ErrorNotice error={saving.error} />
      {record ? (
        <RecordPictures value={[pictureOf(record)]}>
          <FocalPointInput
            label={t('everywhere')}
            hint={field.hint}
            value={point ?? asPoint(record.attributes[field.name])}
            onChange={setPoint}
          />
        </RecordPictures>
      ) : isLoading || error ? (
        <Pending error={error} retry={refetch} />
      ) : (
        t('gone')
      )}
    </Dialog>
  );
}

/** The focal point is the library's, so it is saved at once, and not with the form that this stands in. */
export function FocalPointButton(props: Props) {
  const library = useLibrary();
  const [isOpen, setOpen] = useState(false);
  const field = library?.fields.find(({ widget, editable }) => widget === 'focalPoint' && editable);
  if (!library || !field || !props.picture.srcset) return null;
  return (
    <>
      <IconButton icon={Crosshair} label={props.label} aria-haspopup="dialog" onClick={() => setOpen(true)} />
      {isOpen && <FocalPointDialog {...props} library={library} field={field} onClose={() => setOpen(false)} />}
    </>
  );
}
