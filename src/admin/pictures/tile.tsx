import type { Picture } from '../fields/shapes.ts';
import { Thumbnail } from '../fields/thumbnail.tsx';
import './pictures.css';

/** What a grid's link or button holds. */
export function Tile({ picture, name }: { readonly picture: Picture; readonly name: string }) {
  return (
    <>
      <Thumbnail picture={picture} size={160} />
      <span className="text-truncate" title={name}>
        {name}
      </span>
    </>
  );
}
