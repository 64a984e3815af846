import type { Sharp } from 'sharp';
import { invalid } from 'shelfline/contracts';
import { isCutShort } from './endings.ts';
import { type Format, maxSide } from './formats.ts';
import type { Picture, Plan } from './plans.ts';

const placeholderSide = 16;

async function loadSharp() {
  const { default: sharp } = await import('sharp');
  // No picture is decoded twice in the same way, so a cache would only hold memory.
  sharp.cache(false);
  // The queue decides how many cores are busy.
  sharp.concurrency(1);
  return sharp;
}

let loading: ReturnType<typeof loadSharp> | undefined;

/** sharp converts to sRGB by the embedded profile, and writes no metadata, unless it is told otherwise. */
async function open(bytes: Uint8Array, animated: boolean, failOn: 'error' | 'none' = 'error'): Promise<Sharp> {
  loading ??= loadSharp();
  // Cameras write many harmless flaws that are warnings. `inspect` applies the limit on pixels.
  return (await loading)(bytes, { animated, autoOrient: true, failOn, limitInputPixels: false });
}

const canAnimate = (format: Format) => format === 'gif' || format === 'webp';

function refuseDamaged(): never {
  throw invalid('The picture is damaged or incomplete, and cannot be read');
}

/** Checks the limits by the header, and only then decodes the picture. */
export async function inspect(bytes: Buffer, format: Format, maxPixels: number) {
  const first = await open(bytes, false);
  const { autoOrient, pages = 1 } = await first.metadata().catch(refuseDamaged);
  const { width, height } = autoOrient;
  const frames = canAnimate(format) ? pages : 1;
  const pixels = width * height * frames;
  if (pixels > maxPixels)
    throw invalid(`The picture has ${pixels} pixels. The limit is ${maxPixels}, which SHELFLINE_MEDIA_MAX_PIXELS sets`);
  if (Math.max(width, height) > maxSide)
    throw invalid(`The picture is ${width} by ${height} pixels, and no side may be longer than ${maxSide}`);
  if (isCutShort(bytes, format)) refuseDamaged();

  const shrink = (image: Sharp) =>
    image
      .resize(placeholderSide, placeholderSide, { fit: 'inside', withoutEnlargement: true })
      .webp({ quality: 40, alphaQuality: 40 })
      .toBuffer()
      .catch(refuseDamaged);
  if (frames > 1) await shrink(await open(bytes, true));
  return { width, height, placeholder: `data:image/webp;base64,${(await shrink(first)).toString('base64')}` };
}

const encoders: Readonly<Record<Format, (image: Sharp, isFull: boolean) => Sharp>> = {
  // Optimised coding holds the whole picture in memory once more, to save a few percent.
  jpg: (image, isFull) =>
    image.flatten({ background: 'white' }).jpeg({ quality: isFull ? 90 : 82, optimiseCoding: !isFull }),
  png: (image) => image.png({ adaptiveFiltering: true }),
  webp: (image, isFull) => image.webp({ quality: isFull ? 90 : 80, effort: 3 }),
  avif: (image, isFull) => image.avif({ quality: isFull ? 70 : 55, effort: 2 }),
  gif: (image) => image.gif({ effort: 3 }),
};

export async function render(original: Uint8Array, picture: Picture, { format, width, region }: Plan): Promise<Buffer> {
  const isAnimated = canAnimate(format) && /gif|webp/.test(picture.contentType);
  // A picture that was accepted must be served, whatever flaw a decoder finds at another size.
  const image = await open(original, isAnimated, 'none');
  if (width) {
    const scaled = (side: number) => Math.max(1, Math.round((side * width) / (region ?? picture).width));
    // Cutting after scaling lets a JPEG be decoded at a fraction of its size.
    image.resize(scaled(picture.width), scaled(picture.height), { fit: 'fill' });
    if (region) {
      const height = scaled(region.height);
      const offset = (slack: number) => Math.round((slack * region.position) / 100);
      const [left, top] = [offset(scaled(picture.width) - width), offset(scaled(picture.height) - height)];
      image.extract({ left, top, width, height });
    }
  }
  return encoders[format](image, !width).toBuffer();
}
