import { Link, useLocation } from 'react-router';
import type { ResourceDescription } from 'shelfline/contracts';
import { titleOf } from '../api/queries.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Filters } from '../lists/filters.tsx';
import { useListState, useRecords } from '../lists/list-state.ts';
import { NoRecords } from '../lists/no-records.tsx';
import { Pager } from '../lists/pager.tsx';
import { ErrorNotice, useNotify } from '../shell/notices.tsx';
import { Page } from '../shell/page.tsx';
import { Empty, Pending } from '../shell/states.tsx';
import { useFileTarget } from './file-target.ts';
import { pictureOf } from './library.ts';
import { Tile } from './tile.tsx';
import { UploadButton, UploadList } from './uploads.tsx';
import { useUploads } from './use-uploads.ts';

const texts = defineTexts({
  empty: { en: 'No pictures yet', ru: 'Изображений пока нет' },
  invitation: {
    en: 'Drop files here, paste a picture, or press Upload.',
    ru: 'Перетащите файлы сюда, вставьте изображение из буфера или нажмите «Загрузить».',
  },
  uploaded: { en: '“{name}” is in the library', ru: 'Файл «{name}» есть в библиотеке' },
});

export function LibraryPage({ description }: { readonly description: ResourceDescription }) {
  const t = useTexts(texts);
  const notify = useNotify();
  const { search } = useLocation();
  const state = useListState(description);
  const { data: page, error, refetch, isPlaceholderData } = useRecords(description, state);
  const uploads = useUploads(description, (record) =>
    notify.success(t('uploaded', { name: titleOf(description, record) })),
  );
  const target = useFileTarget(uploads.add);
  const { label, path, icon } = description;
  const isEmpty = page?.data.length === 0 && !isPlaceholderData;
  const isBare = isEmpty && state.page === 1 && Object.keys(state.criteria).length === 0;

  return (
    <Page title={label.many} actions={<UploadButton uploads={uploads} multiple className="btn btn-primary" />}>
      {page && <ErrorNotice error={error} />}
      <UploadList uploads={uploads} />
      <div className="card list" aria-busy={isPlaceholderData} {...target}>
        {!isBare && <Filters description={description} state={state} />}
        {!page && <Pending error={error} retry={refetch} />}
        {isBare && <Empty icon={icon} title={t('empty')} text={uploads.add && t('invitation')} />}
        {isEmpty && !isBare && <NoRecords description={description} state={state} />}
        {page && page.data.length > 0 && (
          <>
            <div className="picture-grid p-3">
              {page.data.map((record) => (
                <Link
                  key={record.id}
                  className="picture-tile"
                  to={`${path}/${record.id}`}
                  state={{ listQuery: search }}
                >
                  <Tile picture={pictureOf(record)} name={titleOf(description, record)} />
                </Link>
              ))}
            </div>
            <Pager state={state} total={page.meta?.total ?? page.data.length} />
          </>
        )}
      </div>
    </Page>
  );
}
