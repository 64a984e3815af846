import { createHash } from 'node:crypto';
import { request } from 'node:http';
import { DeleteMedia, ListMedia, MediaCreated, MediaRestored, UpdateMedia } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect, vi } from 'vitest';
import { animation, download, keysIn, quarters, speckles, upload } from './photos.ts';

const formats = ['jpeg', 'png', 'webp', 'avif', 'gif'] as const;
const post = (app, body, query = '', headers = {}) =>
  app.http.post(`/api/v1/media${query}`, body, { 'content-type': 'image/png', ...headers });

async function encoded(entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  const response = new Response(form);
  const headers = { 'content-type': response.headers.get('content-type') };
  return { headers, body: Buffer.from(await response.arrayBuffer()) };
}

async function expectNothingKept(app) {
  expect(await keysIn(app)).toEqual([]);
  expect((await app.query(ListMedia, {})).total).toBe(0);
}

test.for(formats)('a %s is judged by its content, and kept as it came', async (format, { app }) => {
  const bytes = await quarters(40, 20).toFormat(format).toBuffer();
  const hash = createHash('sha256').update(bytes).digest('hex');
  const { status, body, headers } = await post(app, bytes, '?fileName=photo.txt&alt=Four%20colours');

  expect([status, headers.location]).toEqual([201, `http://shop.test/api/v1/media/${body.data.id}`]);
  expect(body.data.attributes).toMatchObject({
    hash,
    fileName: 'photo.txt',
    alt: 'Four colours',
    contentType: `image/${format}`,
    size: bytes.length,
    width: 40,
    height: 20,
    focalPoint: { x: 0.5, y: 0.5 },
    placeholder: expect.stringMatching(/^data:image\/webp;base64,.{20,400}$/),
  });
  expect(await app.files.read(`media/originals/${hash}`)).toEqual(bytes);
});

test.for([
  ['SVG', '<?xml version="1.0"?>\n<!-- logo -->\n<svg xmlns="http://www.w3.org/2000/svg"/>'],
  ['HEIC', '\0\0\0\x18ftypheic\0\0\0\0mif1heic'],
  ['PDF', '%PDF-1.7\n'],
  ['TIFF', 'II*\0\x08\0\0\0'],
  ['HTML', '<!DOCTYPE html><body><svg></svg>'],
  ['MP4', '\0\0\0\x18ftypisom\0\0\0\0'],
  ['ZIP', 'PK\x03\x04'],
  ['plain text', 'name,price\n'],
  ['no known format', '\x01\x02\x03'],
  ['empty', ''],
])('a file that is %s is refused as such', async ([kind, content], { app }) => {
  const { status, body } = await post(app, Buffer.from(content, 'latin1'), '?fileName=a.png');
  expect([status, body.errors[0].detail]).toEqual([422, expect.stringContaining(`${kind}. Send a JPEG`)]);
  await expectNothingKept(app);
});

test.for([...formats, 'progressive', 'animated gif', 'animated webp'])(
  'a truncated %s is refused, leaving nothing',
  async (kind, { app }) => {
    const [, moving] = kind.split(' ');
    const still = speckles(150, 130);
    const image = moving ? (await animation()).toFormat(moving as 'gif') : still;
    if (kind === 'progressive') still.jpeg({ progressive: true });
    else if (!moving) still.toFormat(kind as 'png', { effort: 1 });
    const bytes = await image.toBuffer();

    for (const share of [0.05, 0.5, 0.9, 0.99]) {
      const { status, body } = await post(app, bytes.subarray(0, Math.floor(bytes.length * share)));
      expect([share, status, body.errors?.[0].detail]).toEqual([share, 422, expect.any(String)]);
    }
    await expectNothingKept(app);
  },
);

test.for(['jpeg', 'png', 'gif'] as const)('a %s may have more data after its end', async (format, { app }) => {
  const bytes = Buffer.concat([await quarters().toFormat(format).toBuffer(), Buffer.from('\0\0\0\x18ftypmp42')]);
  expect(await upload(app, bytes)).toMatchObject({ width: 400 });
});

test('the limits are stated, and pixels are judged by the header', async ({ start }) => {
  const app = await start({ config: { settings: { media: { maxFileBytes: 5000, maxPixels: 50_000 } } } });
  const large = await speckles(100, 100).png().toBuffer();
  const form = await encoded([['file', new File([large], 'a.png')]]);
  for (const { status, body } of [await post(app, large), await post(app, form.body, '', form.headers)])
    expect([status, body.errors[0].detail]).toEqual([413, expect.stringContaining('limit of 5000 bytes')]);

  const headerAlone = (await speckles(300, 200).png().toBuffer()).subarray(0, 200);
  await expect(upload(app, headerAlone)).rejects.toThrow('has 60000 pixels. The limit is 50000');
  await expect(upload(app, (await animation()).gif())).rejects.toThrow('has 60000 pixels');
  await expect(upload(app, quarters(16_384, 2).png())).rejects.toThrow('no side may be longer than 16383');
  await expectNothingKept(app);
});

test('the same file is stored once, also at once and after it was deleted', async ({ app }) => {
  const bytes = await quarters().png().toBuffer();
  const twins = await Promise.all([1, 2, 3].map(() => post(app, bytes, '?fileName=first.png')));
  expect(twins.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
  const [{ id }] = app.published(MediaCreated);
  expect(twins.map(({ body }) => body.data.id)).toEqual([id, id, id]);

  const { url } = await app.command(DeleteMedia, { id });
  await expect(download(app, url)).rejects.toThrow('There is no picture');
  expect(await upload(app, bytes, { fileName: 'again.png' })).toMatchObject({ id, fileName: 'again.png' });
  expect(app.published(MediaRestored)).toHaveLength(1);
  expect(await keysIn(app)).toHaveLength(1);
});

test('uploading again mends a picture whose file was lost', async ({ app }) => {
  const { url, hash } = await upload(app, quarters().png());
  await app.files.remove(`media/originals/${hash}`);
  await expect(download(app, url)).rejects.toThrow('is missing. Upload it again');
  await upload(app, quarters().png());
  expect((await download(app, url)).length).toBeGreaterThan(0);
});

test('other writes go on while a picture is being stored', async ({ app }) => {
  const { id } = await upload(app, quarters().png());
  const [reached, released] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const put = app.files.put.bind(app.files);
  vi.spyOn(app.files, 'put').mockImplementation((...given) => {
    reached.resolve();
    return released.promise.then(() => put(...given));
  });
  const slow = upload(app, quarters().jpeg());
  await reached.promise;
  expect(await app.command(UpdateMedia, { id, alt: 'Meanwhile' })).toMatchObject({ alt: 'Meanwhile' });
  released.resolve();
  await slow;
});

test('a form gives the name and the alt text, and can be repeated under its key', async ({ app }) => {
  const file = new File([await speckles(300, 300).png().toBuffer()], 'Чашка.png');
  const { body, headers } = await encoded([
    ['picture', file],
    ['alt', 'A cup'],
  ]);
  const send = () => post(app, body, '', { ...headers, 'idempotency-key': 'one' });
  for (const response of [await send(), await send()])
    expect([response.status, response.body.data.attributes]).toMatchObject([
      201,
      { fileName: 'Чашка.png', alt: 'A cup' },
    ]);
});

test('a faulty form is refused with its fault', async ({ app }) => {
  const file = ['file', new File([await quarters().png().toBuffer()], 'a.png')];
  const whole = await encoded([file]);
  const cases = [
    [await encoded([['alt', 'Nothing']]), 'holds no file'],
    [await encoded([file, file]), 'several files'],
    [await encoded([file, ['alt', 'a'.repeat(2001)]]), 'alt: Is too long'],
    [{ ...whole, body: whole.body.subarray(0, -60) }, 'not a complete multipart form'],
    [{ ...whole, body: Buffer.from('no parts') }, 'not a complete multipart form'],
    [{ ...whole, headers: { 'content-type': 'multipart/form-data' } }, 'not a complete multipart form'],
  ] as const;
  for (const [{ body, headers }, fault] of cases) {
    const response = await post(app, body, '', headers);
    expect([response.status, response.body.errors[0].detail]).toEqual([422, expect.stringContaining(fault)]);
  }
  await expectNothingKept(app);
});

test.for(['raw', 'form'])('a %s upload whose connection drops leaves nothing', async (way, { start }) => {
  const app = await start({ config: { logLevel: 'info' } });
  const bytes = await speckles(300, 300).png().toBuffer();
  const { body, headers } =
    way === 'raw' ? { body: bytes, headers: {} } : await encoded([['file', new File([bytes], 'a')]]);
  const sending = request(`${await app.listen()}/api/v1/media`, {
    method: 'POST',
    headers: { ...headers, authorization: `Bearer ${app.key}`, 'content-length': body.length },
  });
  sending.on('error', () => undefined).write(body.subarray(0, 100_000), () => sending.destroy());
  await vi.waitFor(() => expect(app.logs).toContainEqual(expect.objectContaining({ status: 422 })), 5000);
  await expectNothingKept(app);
});

test('the library is searched by name and alt text, newest first', async ({ app }) => {
  const cup = await upload(app, quarters(8, 8).png(), { fileName: 'Café-cup.png' });
  const hat = await upload(app, quarters(6, 6).png(), { fileName: 'hat_100%.png' });
  await app.command(UpdateMedia, { id: hat.id, alt: 'Красная шляпа' });
  const find = async (search) => (await app.query(ListMedia, { search })).items.map(({ id }) => id);

  expect(await find('')).toEqual([hat.id, cup.id]);
  expect(await find('cup CAFE')).toEqual([cup.id]);
  expect(await find('ШЛЯПА')).toEqual([hat.id]);
  expect(await find('%')).toEqual([hat.id]);
});

test('URLs are absolute over HTTP, and a fetched record can be sent back', async ({ start }) => {
  const app = await start({ config: { publicUrl: 'https://shop.example/catalog' } });
  const { data } = (await post(app, await quarters().png().toBuffer())).body;
  const { url, srcset, crops, hash } = data.attributes;
  const base = `https://shop.example/catalog/api/v1/media/files/${hash}`;
  expect([url, srcset, crops['1x1'].url]).toEqual([
    `${base}/full.png`,
    `${base}/160.webp 160w, ${base}/320.webp 320w, ${base}/400.webp 400w`,
    `${base}/1x1-50-200.webp`,
  ]);
  expect((await app.http.get('/api/v1/media?fields[media]=url')).body.data[0].attributes).toEqual({ url });

  const attributes = { ...data.attributes, alt: 'Changed' };
  const { status, body } = await app.http.patch(`/api/v1/media/${data.id}`, { data: { ...data, attributes } });
  expect([status, body.data?.attributes]).toMatchObject([200, { url, alt: 'Changed' }]);
});
