import { Image, ImageOff } from 'lucide-react';
import { useState } from 'react';
import type { Picture } from './shapes.ts';
import './values.css';

interface Props {
  readonly picture: Picture | undefined;
  readonly alt?: string | undefined;
  /** About how many pixels wide it is shown, which decides the rendition. */
  readonly size?: number;
}

export function Thumbnail({ picture, alt = '', size = 64 }: Props) {
  const { url, srcset, width = 1, height = 1 } = picture ?? {};
  const [broken, setBroken] = useState<string>();
  const Placeholder = url ? ImageOff : Image;

  return (
    <span className="value-thumbnail">
      {url && url !== broken ? (
        <img
          loading="lazy"
          referrerPolicy="no-referrer"
          draggable={false}
          // A wide picture fills the square by its height.
          sizes={srcset && `${Math.round(size * Math.max(1, width / height))}px`}
          srcSet={srcset}
          src={url}
          alt={alt}
          onError={() => setBroken(url)}
        />
      ) : (
        <Placeholder size={16} aria-hidden />
      )}
    </span>
  );
}
