import sharp from 'sharp';
import { expect } from 'vitest';
import { publish, refusalOf, test } from './shop.ts';

const png = () =>
  sharp({ create: { width: 400, height: 200, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();

test('a file, bytes or a stream is uploaded, and the same picture is stored once', async ({ staff }) => {
  const bytes = await png();

  const first = await staff.media.upload(new File([bytes], 'чашка & co.png'), { alt: 'A mug' });
  expect(first).toMatchObject({ fileName: 'чашка & co.png', alt: 'A mug', width: 400, $meta: { created: true } });
  for (const again of [bytes, new Blob([bytes]).stream()])
    expect(await staff.media.upload(again)).toMatchObject({ id: first.id, $meta: { created: false } });

  const focalPoint = { x: 0.1, y: 0.9 };
  expect(await staff.media.update(first.id, { ...first, focalPoint })).toMatchObject({ focalPoint });
  expect(await refusalOf(staff.media.upload('<svg/>'))).toMatchObject({ kind: 'invalid' });
});

test('a product with an uploaded picture is read with its size, and accepted back', async ({ staff }) => {
  const { id, url, srcset } = await staff.media.upload(await png());

  const mug = await publish(staff, 'Mug', { images: [{ url }] });
  expect(mug.images).toMatchObject([{ url, width: 400, height: 200, srcset }]);
  expect((await staff.products.update(mug.id, mug)).images).toEqual(mug.images);
  expect(await staff.media.usages(id)).toEqual({
    items: [{ type: 'products', id: mug.id, label: 'Mug', fields: ['images'], deleted: false }],
    total: 1,
  });
});
