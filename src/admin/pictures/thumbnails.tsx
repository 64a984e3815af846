import type { Picture } from '../fields/shapes.ts';
import { Thumbnail } from '../fields/thumbnail.tsx';
import { pictureOf, useRecordsOf } from './library.ts';

interface Props {
  readonly pictures: readonly Picture[];
  /** Shows each one's alt text, so that a change to it can be seen. */
  readonly captioned?: boolean;
}

/** Pictures side by side. One that has only its address, as in a history, gets its small rendition from the library. */
export function Thumbnails({ pictures, captioned }: Props) {
  const { recordOf, isLoading } = useRecordsOf(pictures.filter(({ srcset }) => !srcset));
  return (
    <div className="d-flex flex-wrap gap-2">
      {[...pictures.entries()].map(([place, picture]) => {
        const record = recordOf(picture);
        const shown = record ? pictureOf(record) : picture;
        return (
          <span
            key={place}
            className="d-flex align-items-center gap-1 small"
            title={shown.srcset ? undefined : shown.url}
          >
            <Thumbnail picture={isLoading ? undefined : shown} alt={captioned ? '' : (picture.alt ?? '')} />
            {captioned && picture.alt}
          </span>
        );
      })}
    </div>
  );
}
