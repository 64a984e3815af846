import { useEffect, useId, useState } from 'react';
import { Button } from 'react-bootstrap';
import type { ResourceDescription } from 'shelfline/contracts';
import { titleOf } from '../api/queries.ts';
import { keepEnterFromForm } from '../fields/frame.tsx';
import type { Picture } from '../fields/shapes.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';
import { ErrorNotice } from '../shell/notices.tsx';
import { ShowMore, usePages } from '../views/pages.tsx';
import { useFileTarget } from './file-target.ts';
import { pictureOf, useLibrary } from './library.ts';
import { Tile } from './tile.tsx';
import { UploadButton, UploadList } from './uploads.tsx';
import { useUploads } from './use-uploads.ts';

const texts = defineTexts({
  one: { en: 'Choose an image', ru: 'Выберите изображение' },
  many: { en: 'Choose images', ru: 'Выберите изображения' },
  suggested: { en: 'On this page', ru: 'На этой странице' },
  library: { en: 'In the library', ru: 'В библиотеке' },
  nth: { en: 'Image {n}', ru: 'Изображение {n}' },
  search: { en: 'Search', ru: 'Поиск' },
  loading: { en: 'Loading…', ru: 'Загрузка…' },
  nothing: { en: 'No pictures were found.', ru: 'Изображений не найдено.' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
  add: { en: 'Add ({count})', ru: 'Добавить ({count})' },
});

const pageSize = 30;
const typingPauseMs = 250;

interface Choice {
  readonly picture: Picture;
  readonly name: string;
}

interface Choosing {
  /** Given where several can be chosen. */
  readonly chosen: readonly Picture[] | undefined;
  onPress(picture: Picture): void;
}

function Choices({ choices, chosen, onPress }: Choosing & { readonly choices: readonly Choice[] }) {
  return (
    <div className="picture-grid">
      {[...choices.entries()].map(([place, { picture, name }]) => (
        <button
          key={`${place} ${picture.url}`}
          type="button"
          className="picture-tile"
          aria-pressed={chosen?.some(({ url }) => url === picture.url)}
          onClick={() => onPress(picture)}
        >
          <Tile picture={picture} name={name} />
        </button>
      ))}
    </div>
  );
}

interface LibraryProps extends Choosing {
  readonly library: ResourceDescription;
  onUploaded(picture: Picture): void;
}

function LibraryChoices({ library, onUploaded, ...choosing }: LibraryProps) {
  const t = useTexts(texts);
  const id = useId();
  const [typed, setTyped] = useState('');
  const [search, setSearch] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSearch(typed.trim()), typingPauseMs);
    return () => clearTimeout(timer);
  }, [typed]);
  const { items, error, isPending, more } = usePages(library.path, { 'filter[search]': search }, pageSize);
  const uploads = useUploads(library, (record) => onUploaded(pictureOf(record)));
  const isMany = choosing.chosen !== undefined;
  const { add } = uploads;
  const target = useFileTarget(add && ((files) => add(isMany ? files : files.slice(0, 1))));

  return (
    <section aria-labelledby={id} {...target}>
      <h3 id={id} className="h6">
        {t('library')}
      </h3>
      <div className="d-flex gap-2 mb-3">
        <input
          type="search"
          className="form-control"
          maxLength={200}
          aria-label={t('search')}
          placeholder={t('search')}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={keepEnterFromForm}
        />
        <UploadButton uploads={uploads} multiple={isMany} className="btn btn-outline-secondary" />
      </div>
      <UploadList uploads={uploads} />
      <ErrorNotice error={error} />
      {items.length === 0 && !error && <p className="text-body-secondary">{t(isPending ? 'loading' : 'nothing')}</p>}
      <Choices
        choices={items.map((record) => ({ picture: pictureOf(record), name: titleOf(library, record) }))}
        {...choosing}
      />
      <ShowMore {...more} />
    </section>
  );
}

interface Props {
  readonly many?: boolean;
  /** They are offered before the library's. */
  readonly suggested?: readonly Picture[];
  onChoose(pictures: readonly Picture[]): void;
  onClose(): void;
}

export function Picker({ many, suggested = [], onChoose, onClose }: Props) {
  const t = useTexts(texts);
  const id = useId();
  const library = useLibrary();
  const [chosen, setChosen] = useState<readonly Picture[]>([]);
  const others = (picture: Picture) => chosen.filter(({ url }) => url !== picture.url);

  function finish(pictures: readonly Picture[]) {
    onChoose(pictures);
    onClose();
  }
  const choose = (picture: Picture) => (many ? setChosen([...others(picture), picture]) : finish([picture]));
  const choosing = {
    chosen: many ? chosen : undefined,
    onPress: (picture: Picture) =>
      others(picture).length < chosen.length ? setChosen(others(picture)) : choose(picture),
  };

  return (
    <Dialog
      wide
      title={t(many ? 'many' : 'one')}
      onDismiss={onClose}
      buttons={
        <>
          <Button variant="outline-secondary" onClick={onClose}>
            {t('cancel')}
          </Button>
          {many && (
            <Button disabled={chosen.length === 0} onClick={() => finish(chosen)}>
              {t('add', { count: chosen.length })}
            </Button>
          )}
        </>
      }
    >
      <div className="picture-picker">
        {suggested.length > 0 && (
          <section aria-labelledby={id}>
            <h3 id={id} className="h6">
              {t('suggested')}
            </h3>
            <Choices
              choices={suggested.map((picture, at) => ({ picture, name: picture.alt || t('nth', { n: at + 1 }) }))}
              {...choosing}
            />
          </section>
        )}
        {library && <LibraryChoices library={library} onUploaded={choose} {...choosing} />}
      </div>
    </Dialog>
  );
}
