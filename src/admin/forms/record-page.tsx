import { useLocation } from 'react-router';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { titleOf, useDescriptions } from '../api/queries.ts';
import { asPictures, holdsPictures } from '../fields/shapes.ts';
import { pictureOf, RecordPictures } from '../pictures/library.ts';
import { Usages } from '../pictures/usages.tsx';
import { isMissing, NotFound, Pending } from '../shell/states.tsx';
import { History } from '../views/history.tsx';
import { UploadRecord } from '../views/upload/upload-record.tsx';
import { Editor } from './editor.tsx';
import { RecordActions } from './record-actions.tsx';
import { useLatest } from './use-edit.ts';
import { attributeOf, valueIn } from './values.ts';

export function RecordPage({ description, id }: { readonly description: ResourceDescription; readonly id: string }) {
  const { state } = useLocation();
  const { path, can, views } = description;
  const { data: latest, error, refetch } = useLatest(description, id);

  const rowFields = description.fields.filter(({ name }) => views.childRows?.includes(name));
  const [rows] = rowFields;
  const rowColumns = useDescriptions().find(({ type }) => type === rows?.related?.type)?.columns ?? [];

  if (!latest) return isMissing(error) ? <NotFound /> : <Pending error={error} retry={refetch} />;
  const record = latest.data;
  if (views.upload) return <UploadRecord description={description} record={record} />;

  function shown(field: FieldDescription): FieldDescription[] {
    const editable = field.editable && can.update;
    const isInRows = rowColumns.includes(field.name);
    if (rowFields.includes(field) || field.name === views.secret) return [];
    if (!field.readable) return editable && !isInRows ? [field] : [];
    if (!field.related && !(attributeOf(field.name) in record.attributes)) return [];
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
      >
        {views.library?.usages && <Usages library={description} id={id} />}
        <History description={description} record={record} />
      </Editor>
    </RecordPictures>
  );
}
