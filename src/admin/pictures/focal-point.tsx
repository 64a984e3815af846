import { type MouseEvent, useContext } from 'react';
import { Frame, type InputProps } from '../fields/frame.tsx';
import type { Picture, Point } from '../fields/shapes.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { RecordPictures } from './library.ts';
import './pictures.css';

const texts = defineTexts({
  x: { en: 'From the left, %', ru: 'Слева, %' },
  y: { en: 'From the top, %', ru: 'Сверху, %' },
});

const previewRatios = [1, 16 / 9];
const clamp = (share: number) => Math.min(1, Math.max(0, share));

/** Where a crop that keeps this share of a side starts, as `object-position` counts it. */
const offsetOf = (focus: number, kept: number) => `${kept < 1 ? clamp((focus - kept / 2) / (1 - kept)) * 100 : 50}%`;

const sourceOf = ({ url, srcset }: Picture) => ({ sizes: '640px', srcSet: srcset, src: url, draggable: false });

interface Props {
  readonly point: Point;
  onChange?(point: Point): void;
}

/** The open record's picture, with a mark on its focal point. */
export function MarkedPicture({ point, onChange }: Props) {
  const [picture] = useContext(RecordPictures);
  if (!picture) return null;
  const { width = 1, height = 1 } = picture;

  function aim({ currentTarget, clientX, clientY }: MouseEvent) {
    const box = currentTarget.getBoundingClientRect();
    const share = (offset: number, side: number) => Math.round(clamp(offset / side) * 100) / 100;
    onChange?.({ x: share(clientX - box.left, box.width), y: share(clientY - box.top, box.height) });
  }

  // A tap sends mouse events too, and a finger that scrolls the page does not.
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the sliders do the same by keyboard
    <div
      className="picture-marked"
      data-editable={onChange !== undefined}
      style={{ aspectRatio: width / height, maxWidth: `${(24 * width) / height}rem` }}
      onMouseDown={(event) => event.button === 0 && aim(event)}
      onMouseMove={(event) => event.buttons === 1 && aim(event)}
    >
      <img {...sourceOf(picture)} alt={picture.alt ?? ''} />
      <span style={{ left: `${point.x * 100}%`, top: `${point.y * 100}%` }} />
    </div>
  );
}

export function FocalPointInput({ value, onChange, ...frame }: InputProps<Point>) {
  const t = useTexts(texts);
  const [picture] = useContext(RecordPictures);
  const ratio = (picture?.width ?? 1) / (picture?.height ?? 1);

  return (
    <Frame {...frame} group>
      {() => (
        <>
          <MarkedPicture point={value} onChange={onChange} />
          <div className="picture-aim">
            <div>
              {(['x', 'y'] as const).map((axis) => (
                <label key={axis}>
                  {t(axis)}
                  <input
                    type="range"
                    value={Math.round(value[axis] * 100)}
                    onChange={({ target }) => onChange({ ...value, [axis]: target.valueAsNumber / 100 })}
                  />
                </label>
              ))}
            </div>
            {picture &&
              previewRatios.map((crop) => (
                <img
                  key={crop}
                  {...sourceOf(picture)}
                  alt=""
                  style={{
                    aspectRatio: crop,
                    objectPosition: `${offsetOf(value.x, crop / ratio)} ${offsetOf(value.y, ratio / crop)}`,
                  }}
                />
              ))}
          </div>
        </>
      )}
    </Frame>
  );
}
