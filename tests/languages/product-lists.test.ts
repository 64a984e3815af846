import { expect, test } from 'vitest';
import { shopIn } from './shop.ts';

const namesOf = ({ body }) => body.data.map(({ attributes }) => attributes.name);

test('products are suggested, and filtered by slug and category, as they read in the locale', async () => {
  const { add, read } = await shopIn();
  const kitchen = await add('categories', { name: 'Kitchen', translations: { de: { slug: 'kueche' } } });
  const de = { name: 'Becher', slug: 'becher' };
  await add('products', { name: 'Mug', translations: { de } }, { categories: [kitchen] });
  await add('products', { name: 'Cap' });

  expect((await read('products/suggestions?locale=de&filter[q]=bech')).body.data).toMatchObject([{ attributes: de }]);
  for (const filter of ['[slug]=becher', '[slug]=mug', '[category]=kueche', '[category]=kitchen'])
    expect(namesOf(await read(`products?locale=de-CH&filter${filter}`)), filter).toEqual(['Becher']);
  expect(namesOf(await read('products?filter[slug]=becher'))).toEqual([]);
});

test('an option filter takes the original words too, unless they mean something in the locale', async () => {
  const { add, read } = await shopIn();
  for (const [name, Color] of Object.entries({ Mug: 'Red', Cap: 'Rose', Pot: 'Pink', Pan: 'Teal' }))
    await add('variants', { options: { Color } }, { product: await add('products', { name }) });
  await add('phrases', { locale: 'fr', kind: 'optionName', original: 'Color', text: 'Couleur' });
  for (const [original, text] of Object.entries({ Red: 'Rouge', Pink: 'Rose', Rose: 'Vieux rose' }))
    await add('phrases', { locale: 'fr', kind: 'optionValue', original, text });

  const found = async (filter) => namesOf(await read(`products?locale=fr&filter[option]${filter}`));
  for (const filter of ['[Couleur]=Rouge', '[color]=red', '[Color]=Rouge', '[Couleur]=Red'])
    expect(await found(filter), filter).toEqual(['Mug']);
  expect(await found('[Color]=Red,Teal')).toEqual(['Mug', 'Pan']);
  expect(await found('[Color]=Rose')).toEqual(['Pot']);
  expect(await found('[Color]=Mauve')).toEqual([]);
});
