import sharp from 'sharp';
import { UpdateMedia } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect, vi } from 'vitest';
import { hashIn } from '../../domains/media/urls.ts';
import { animation, cornersOf, download, keysIn, pixelAt, quarters, upload, urlsIn } from './photos.ts';

const withSettings = (media, more = {}) => ({ config: { ...more, settings: { media } } });
const beside = ({ url }, name) => url.replace(/[^/]+$/, name);
const sizeOf = async (bytes) => {
  const { width, height } = await sharp(bytes).metadata();
  return [width, height];
};

test.for([
  [3, [400, 200], ['yellow', 'blue', 'green', 'red']],
  [5, [200, 400], ['red', 'blue', 'green', 'yellow']],
  [6, [200, 400], ['blue', 'red', 'yellow', 'green']],
  [8, [200, 400], ['green', 'yellow', 'red', 'blue']],
] as const)(
  'a photo with the orientation %i is upright and bare in every size',
  async ([orientation, size, corners], { app }) => {
    const tagged = quarters()
      .withMetadata({ orientation })
      .withExifMerge({ IFD3: { GPSLatitude: '51/1 30/1 0/1' } });
    const picture = await upload(app, tagged.jpeg());
    expect([picture.width, picture.height]).toEqual(size);

    const urls = [
      picture.url,
      ...urlsIn(picture.srcset),
      ...urlsIn(picture.crops['1x1'].srcset),
      beside(picture, '160.avif'),
    ];
    for (const url of urls) {
      const bytes = await download(app, url);
      const { exif, xmp, orientation, space } = await sharp(bytes).metadata();
      expect({ exif, xmp, orientation, space }).toEqual({ space: 'srgb' });
      expect(await cornersOf(bytes)).toEqual(corners);
    }
    expect(await sizeOf(await download(app, picture.url))).toEqual(size);
    expect(await sizeOf(await download(app, urls[1]))).toEqual([160, (160 * size[1]) / size[0]]);
  },
);

test.for(['cmyk', 'p3'])('a JPEG in %s comes out in the right sRGB colours', async (profile, { app }) => {
  // Inks cannot match a screen's colour exactly, so some of it is lost as the file is written.
  const tolerance = profile === 'cmyk' ? 16 : 4;
  const colour = { r: 200, g: 70, b: 60 };
  const flat = sharp({ create: { width: 200, height: 200, channels: 3, background: colour } }).withIccProfile(profile);
  const bytes = await (profile === 'cmyk' ? flat.toColourspace('cmyk') : flat).jpeg({ quality: 98 }).toBuffer();
  expect(await sharp(bytes).metadata()).toMatchObject({ hasProfile: true, channels: profile === 'cmyk' ? 4 : 3 });

  const picture = await upload(app, bytes);
  for (const url of [picture.url, ...urlsIn(picture.srcset)]) {
    const served = await download(app, url);
    expect(await sharp(served).metadata()).toMatchObject({ space: 'srgb', hasProfile: false });
    const pixel = await pixelAt(served, 0.5, 0.5);
    for (const [at, value] of Object.values(colour).entries())
      expect(Math.abs(pixel[at] - value)).toBeLessThan(tolerance);
  }
});

test('a transparent PNG stays transparent, and is white in a JPEG', async ({ start }) => {
  const app = await start(withSettings({ formats: ['webp', 'avif', 'jpg'] }));
  const picture = await upload(app, quarters(200, 100).extend({ top: 100, background: '#0000' }).png());
  for (const name of ['full.png', '160.webp', '160.avif']) {
    const bytes = await download(app, beside(picture, name));
    expect([(await pixelAt(bytes, 0.2, 0.2))[3], (await pixelAt(bytes, 0.2, 0.9))[3]]).toEqual([0, 255]);
  }
  expect(await pixelAt(await download(app, beside(picture, '160.jpg')), 0.2, 0.2)).toEqual([255, 255, 255, 255]);
});

test('an animation keeps its frames', async ({ app }) => {
  const picture = await upload(app, (await animation()).gif({ delay: [50, 120, 300] }));
  expect([picture.width, picture.height]).toEqual([200, 100]);
  const urls = { 100: picture.url, 80: beside(picture, '160.webp'), 90: beside(picture, '16x9-50-160.webp') };
  for (const [height, url] of Object.entries(urls)) {
    const facts = await sharp(await download(app, url)).metadata();
    expect(facts).toMatchObject({ pages: 3, height: Number(height), delay: [50, 120, 300] });
  }
  expect(await sizeOf(await download(app, beside(picture, '160.avif')))).toEqual([160, 80]);
});

test.for([
  [1, 1],
  [3001, 2],
  [2, 3001],
  [333, 777],
])('every URL of a picture of %i by %i has the size that the record states', async ([width, height], { start }) => {
  const app = await start(withSettings({ widths: [100, 500] }));
  const { id } = await upload(app, quarters(width, height).png());
  const picture = await app.command(UpdateMedia, { id, focalPoint: { x: 1, y: 1 } });
  for (const shape of [picture, ...Object.values(picture.crops)]) {
    expect(await sizeOf(await download(app, shape.url))).toEqual([shape.width, shape.height]);
    for (const [url, stated] of shape.srcset.split(', ').map((source) => source.split(' ')))
      expect(`${(await sizeOf(await download(app, url)))[0]}w`).toBe(stated);
  }
});

test('a width past the picture is not enlarged, and takes no file of its own', async ({ app }) => {
  const picture = await upload(app, quarters().png());
  expect(picture.srcset.match(/\d+w/g)).toEqual(['160w', '320w', '400w']);
  for (const name of ['400.webp', '640.webp', '1920.webp'])
    expect(await sizeOf(await download(app, beside(picture, name)))).toEqual([400, 200]);
  expect(await keysIn(app, 'media/renditions/')).toHaveLength(1);
});

test('a crop follows the focal point under a new URL, and an old URL keeps its bytes', async ({ app }) => {
  const { id, crops } = await upload(app, quarters().png());
  const centred = await download(app, crops['1x1'].url);
  const focus = async (x) => (await app.command(UpdateMedia, { id, focalPoint: { x, y: 0.5 } })).crops['1x1'].url;

  expect(await cornersOf(await download(app, await focus(0.1)))).toEqual(['red', 'red', 'blue', 'blue']);
  const right = await focus(0.75);
  expect(await cornersOf(await download(app, right))).toEqual(['green', 'green', 'yellow', 'yellow']);
  expect(await download(app, crops['1x1'].url)).toEqual(centred);

  const { status, headers } = await app.http.get(right.replace('-100-', '-37-'));
  expect([status, headers.location, headers['cache-control']]).toEqual([302, `http://shop.test${right}`, 'no-cache']);
  expect(await keysIn(app, 'media/renditions/')).toHaveLength(3);
});

test('a name outside the set makes nothing', async ({ app }) => {
  const picture = await upload(app, quarters().png());
  for (const name of [
    '161.webp',
    '0160.webp',
    '160.gif',
    'full.avif',
    '2x1-50-160.webp',
    '1x1-50-full.png',
    '..%2Fa',
    'é',
  ])
    expect([name, (await app.as('anonymous').http.get(beside(picture, name))).status]).toEqual([name, 404]);
  expect((await app.http.get(picture.url.replace(picture.hash, 'f'.repeat(64)))).status).toBe(404);
  expect(await keysIn(app, 'media/renditions/')).toEqual([]);
});

test('a rendition is made once, however many ask', async ({ app }) => {
  const [url] = urlsIn((await upload(app, quarters().png())).srcset);
  const put = vi.spyOn(app.files, 'put');
  const copies = await Promise.all(Array.from({ length: 30 }, () => download(app, url)));
  expect(await download(app, url)).toEqual(copies[29]);
  expect(put).toHaveBeenCalledOnce();
});

test('work is done one at a time, and a full queue refuses only new work', async ({ start }) => {
  const app = await start(withSettings({ concurrency: 1, maxQueue: 2 }));
  const picture = await upload(app, quarters().png());
  await download(app, picture.url);
  const released = Promise.withResolvers<void>();
  const put = app.files.put.bind(app.files);
  const spy = vi.spyOn(app.files, 'put').mockImplementation((...given) => released.promise.then(() => put(...given)));

  const responses = urlsIn(picture.srcset).map((url) => app.http.get(url));
  expect(await Promise.race(responses)).toMatchObject({ status: 503, headers: { 'retry-after': '5' } });
  await vi.waitFor(() => expect(spy).toHaveBeenCalled(), 5000);
  expect((await app.http.get(picture.url)).status).toBe(200);
  expect(spy).toHaveBeenCalledOnce();
  released.resolve();
  expect((await Promise.all(responses)).map(({ status }) => status).sort()).toEqual([200, 200, 503]);
});

test.for([0, 2 ** 24])(
  'any site may embed and keep a picture, with a cache of %i bytes',
  async (cacheBytes, { start }) => {
    const app = await start(withSettings({ cacheBytes }, { rateLimit: 2 }));
    const [path] = urlsIn((await upload(app, quarters().png())).srcset);
    const bytes = await download(app, path);
    const url = `${await app.listen()}${path}?v=2`;

    for (const method of ['GET', 'HEAD', 'GET']) {
      const response = await fetch(url, { method });
      expect(Object.fromEntries(response.headers)).toMatchObject({
        'content-type': 'image/webp',
        'content-length': String(bytes.length),
        'cache-control': 'public, max-age=31536000, immutable',
        'access-control-allow-origin': '*',
        'cross-origin-resource-policy': 'cross-origin',
      });
      expect(Buffer.from(await response.arrayBuffer())).toEqual(method === 'GET' ? bytes : Buffer.alloc(0));
      expect((await fetch(url, { method, headers: { 'if-none-match': response.headers.get('etag') } })).status).toBe(
        304,
      );
    }
  },
);

test('our URLs are known by their path', () => {
  const hash = 'ab'.repeat(32);
  const path = `/api/v1/media/files/${hash}/full.jpg`;
  for (const url of [path, `https://old.example${path}?v=1`, `https://shop.example/catalog${path}`])
    expect(hashIn(url)).toBe(hash);
  for (const url of ['https://cdn.example/a.jpg', `https://cdn.example/?src=${path}`, path.replace('ab', '')])
    expect(hashIn(url)).toBeUndefined();
});
