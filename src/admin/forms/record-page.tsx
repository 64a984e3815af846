import { useLocation } from 'react-router';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { titleOf, useDescriptions, useDocument } from '../api/queries.ts';
import { asPictures, holdsPictures } from '../fields/shapes.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { pictureOf, RecordPictures } from '../pictures/library.ts';
import { Usages } from '../pictures/usages.tsx';
import { isMissing, NotFound, Pending } from '../shell/states.tsx';
import { ChildRows } from '../views/child-rows.tsx';
import { History } from '../views/history.tsx';
import { UploadRecord } from '../views/upload/upload-record.tsx';
import { Editor } from './editor.tsx';
import { RecordActions } from './record-actions.tsx';
import { type ShownField, useLatest } from './use-edit.ts';
import { attributeOf, valueIn } from './values.ts';

const texts = defineTexts({
  fromRows: {
    en: 'It comes from “{rows}” below. Change it there.',
    ru: 'Берётся из раздела «{rows}» ниже. Измените значение там.',
  },
});

export function RecordPage({ description, id }: { readonly description: ResourceDescription; readonly id: string }) {
  const t = useTexts(texts);
  const { state } = useLocation();
  const { path, can, views } = description;
  const { data: latest, error, refetch } = useLatest(description, id);

  const rowFields = description.fields.filter(({ name }) => views.childRows?.includes(name));
  const [rows] = rowFields;
  const rowColumns = useDescriptions().find(({ type }) => type === rows?.related?.type)?.columns ?? [];
  const counted = useDocument(
    `${path}/${id}/relationships/${rows?.name}`,
    { 'page[size]': 1 },
    { enabled: !!rows && !!latest, keepPrevious: true },
  );

  if (!latest) return isMissing(error) ? <NotFound /> : <Pending error={error} retry={refetch} />;
  if (rows && counted.isPending) return <Pending error={null} retry={refetch} />;
  const record = latest.data;
  if (views.upload) return <UploadRecord description={description} record={record} />;

  /** A field that the child rows also have is a shortcut to the only row, and with several it merely sums them up. */
  function shown(field: FieldDescription): ShownField[] {
    const editable = field.editable && can.update;
    const isInRows = rowColumns.includes(field.name);
    if (rowFields.includes(field) || field.name === views.secret) return [];
    if (!field.readable) return editable && !isInRows ? [field] : [];
    if (!field.related && !(attributeOf(field.name) in record.attributes)) return [];
    if (editable && isInRows && (counted.data?.meta?.total ?? 0) > 1)
      return [{ ...field, editable: false, note: t('fromRows', { rows: rows?.label ?? '' }) }];
    return [{ ...field, editable }];
  }

  const pictures = views.library
    ? [pictureOf(record)]
    : description.fields.filter(holdsPictures).flatMap((field) => asPictures(valueIn(record, field)));

  return (
    <RecordPictures value={pictures}>
      <Editor
        description={description}
        fields={description.fields.flatMap(shown)}
        latest={latest}
        error={error}
        title={titleOf(description, record)}
        back={can.list ? path + (state?.listQuery ?? '') : undefined}
        actions={!isMissing(error) && <RecordActions description={description} record={record} />}
        childRows={
          rows &&
          rowFields.map((field) => (
            <ChildRows key={field.name} description={description} field={field} record={record} />
          ))
        }
      >
        {views.library?.usages && <Usages library={description} id={id} />}
        <History description={description} record={record} />
      </Editor>
    </RecordPictures>
  );
}
