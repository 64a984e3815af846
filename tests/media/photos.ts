import sharp from 'sharp';
import { GetMediaFile, UploadMedia } from 'shelfline/contracts';

const colours = { red: [255, 0, 0], green: [0, 255, 0], blue: [0, 0, 255], yellow: [255, 255, 0] };

/** Red and green above, blue and yellow below. */
export function quarters(width = 400, height = 200) {
  const pixels = Buffer.alloc(width * height * 3);
  const palette = Object.values(colours);
  for (let at = 0; at < width * height; at++)
    pixels.set(palette[Number(at % width >= width / 2) + 2 * Number(at >= (width * height) / 2)], at * 3);
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

/** It barely compresses, so cutting its file cuts its pixels. */
export function speckles(width, height, channels = 3) {
  let state = 1;
  const pixels = Uint8Array.from({ length: width * height * channels }, () => {
    state = (state * 48_271) % 2_147_483_647;
    return state >> 8;
  });
  return sharp(pixels, { raw: { width, height, channels: channels as 3 } });
}

export async function animation() {
  const frame = (background) => sharp({ create: { width: 200, height: 100, channels: 3, background } });
  const frames = await Promise.all(['red', 'lime', 'blue'].map((colour) => frame(colour).png().toBuffer()));
  return sharp(frames, { join: { animated: true } });
}

/** The red, green, blue and alpha at a place given in fractions. */
export async function pixelAt(bytes, x, y) {
  const { data, info } = await sharp(bytes, { ignoreIcc: true })
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const at = (Math.floor(y * info.height) * info.width + Math.floor(x * info.width)) * 4;
  return [...data.subarray(at, at + 4)];
}

/** The colours near the four corners, in reading order. */
export async function cornersOf(bytes) {
  const places = [0.1, 0.9].flatMap((y) => [0.1, 0.9].map((x) => pixelAt(bytes, x, y)));
  const isNear = (pixel, colour) => colour.every((value, at) => Math.abs(value - pixel[at]) < 40);
  return (await Promise.all(places)).map((pixel) => Object.keys(colours).find((name) => isNear(pixel, colours[name])));
}

export const upload = async (app, image, fields = {}) => {
  const bytes = Buffer.isBuffer(image) ? image : await image.toBuffer();
  return app.command(UploadMedia, { file: { open: () => ReadableStream.from([bytes]) }, ...fields });
};

export async function download(app, url) {
  const [hash, name] = url.split('/').slice(-2);
  const { body } = await app.as('anonymous').query(GetMediaFile, { hash, name });
  return Buffer.isBuffer(body) ? body : Buffer.concat(await Array.fromAsync(body));
}

export const urlsIn = (srcset) => srcset.split(', ').map((source) => source.split(' ')[0]);

export const keysIn = async (app, prefix = 'media/') =>
  (await Array.fromAsync<{ key: string }>(app.files.list(prefix))).map(({ key }) => key);
