import { expect, test } from 'vitest';
import { shopIn } from './shop.ts';

const names = ['Zebra', 'Öl', 'apple', 'Åke', 'Äpfel', 'Azur', 'Ort'];
const german = ['Åke', 'Äpfel', 'apple', 'Azur', 'Öl', 'Ort', 'Zebra'];
const swedish = ['apple', 'Azur', 'Ort', 'Zebra', 'Åke', 'Äpfel', 'Öl'];
const titled = [
  ['products', 'name'],
  ['categories', 'name'],
  ['posts', 'title'],
];

const valuesIn = ({ body }, field = 'name') => body.data.map(({ attributes }) => attributes[field]);

async function crawl(read, path, field, betweenPages = async () => {}) {
  const met = [];
  for (let next = `${path}&page[size]=2&page[after]=`; next; await betweenPages()) {
    const page = await read(next);
    met.push(...valuesIn(page, field));
    next = page.body.links.next?.split('/api/v1/')[1];
  }
  return met;
}

test.for(titled)("%s are sorted by the locale's collation of the text that is shown", async ([type, field]) => {
  const { add, read } = await shopIn(['en', 'de', 'sv']);
  for (const [at, name] of names.entries()) {
    const texts = { [field]: name, slug: name.toLowerCase() };
    await add(type, { [field]: `Record ${at}`, translations: { de: texts, sv: texts } });
  }
  const sorted = async (query) => valuesIn(await read(`${type}?${query}`), field);

  expect(await sorted(`sort=${field}&locale=de`)).toEqual(german);
  expect(await sorted(`sort=${field}&locale=sv`)).toEqual(swedish);
  expect(await sorted(`sort=-${field}&locale=sv`)).toEqual(swedish.toReversed());
  expect(await sorted('sort=slug&locale=de')).toEqual(german);
  expect(await sorted('sort=slug&locale=sv')).toEqual(swedish);
  expect(await sorted(`sort=${field}`)).toEqual(names.map((_, at) => `Record ${at}`));
  expect(await sorted('filter[slug]=öl&locale=sv')).toEqual(['Öl']);
  expect(await sorted('filter[slug]=öl')).toEqual([]);
});

test.for(titled)('the first locale collates %s too, and a read without one does not', async ([type, field]) => {
  const { add, read } = await shopIn(['sv', 'en']);
  for (const name of names) await add(type, { [field]: name });

  for (const [query, order] of [
    ['', german],
    ['&locale=sv', swedish],
    ['', german],
    ['&locale=en', german],
  ])
    expect(await crawl(read, `${type}?sort=${field}${query}`, field), query).toEqual(order);
});

test.for(titled)('a cursor meets each of the %s once, among texts that collate alike', async ([type, field]) => {
  const { add, read } = await shopIn(['en', 'sv']);
  // A collator passes over a soft hyphen.
  const alike = ['Öl', 'Ö\u00adl', 'Öl', 'Ö\u00adl', 'Öl', 'Zebra', 'Åke'];
  const ids = [];
  for (const [at, name] of alike.entries()) ids.push((await add(type, { [field]: name, slug: `n${at}` })).id);

  const met = await crawl(read, `${type}?sort=${field}&locale=sv`, 'slug', () => add(type, { [field]: 'Aaa' }));

  expect(met).toEqual(['n5', 'n6', 'n0', 'n1', 'n2', 'n3', 'n4']);
});

test("a cursor of one locale's order is refused in another", async () => {
  const { add, read } = await shopIn(['en', 'de', 'sv']);
  for (const name of names) await add('products', { name });
  const { next } = (await read('products?sort=name&locale=sv&page[size]=2&page[after]=')).body.links;

  const { body } = await read(next.split('/api/v1/')[1].replace('locale=sv', 'locale=de'));

  expect(body.errors).toMatchObject([{ status: '400', source: { parameter: 'page[after]' } }]);
});

test('a custom text is collated as it is shown, and a record without it comes last', async () => {
  const { add, app, read } = await shopIn(['en', 'sv']);
  const attributes = { on: 'products', key: 'wood', kind: 'text', filterable: true };
  expect((await app.http.post('/api/v1/custom-fields', { data: { type: 'customFields', attributes } })).status).toBe(
    201,
  );
  await add('products', { name: 'Plain' });
  await add('products', {
    name: 'Aspen',
    custom: { wood: 'Aspen' },
    translations: { sv: { custom: { wood: 'Äsp' } } },
  });
  await add('products', { name: 'Teak', custom: { wood: 'Teak' } });

  expect(valuesIn(await read('products?sort=custom.wood'))).toEqual(['Aspen', 'Teak', 'Plain']);
  expect(valuesIn(await read('products?sort=custom.wood&locale=sv'))).toEqual(['Teak', 'Aspen', 'Plain']);
});

test('categories are filtered by the names that are shown, beside their other filters', async () => {
  const { add, app, change, read } = await shopIn();
  const inGerman = (name, translated) => ({ name, translations: { de: { name: translated } } });
  const kitchen = await add('categories', inGerman('Kitchen', 'Küche'));
  const knives = await add('categories', inGerman('Knives', 'Küchenmesser'), { parent: kitchen });
  const cake = await add('categories', inGerman('Cake', 'Kuchen'), { parent: kitchen });
  await add('categories', { name: 'Garden' });
  const found = async (query) => {
    const response = await app.http.get(`/api/v1/categories?${query}&locale=de-CH`);
    expect(response.body.meta.total).toBe(response.body.data.length);
    return valuesIn(response);
  };

  expect(await found('filter[search]=KUCH')).toEqual(['Küche', 'Küchenmesser', 'Kuchen']);
  expect(await found('filter[search]=kitch')).toEqual([]);
  expect(await found('filter[search]=arde')).toEqual(['Garden']);
  expect(await found('filter[name]=küche')).toEqual(['Küche']);
  expect(await found('filter[name]=')).toEqual([]);
  expect(await found(`filter[search]=kuch&filter[parent]=${kitchen.id}&sort=name`)).toEqual(['Kuchen', 'Küchenmesser']);
  expect(await found('filter[parent]=null&sort=name')).toEqual(['Garden', 'Küche']);
  expect(await found(`filter[ancestorsOf]=${cake.id}&sort=name`)).toEqual(['Küche']);

  await change(cake, { position: 0 });
  expect(await found('filter[search]=kuchen')).toEqual(['Kuchen', 'Küchenmesser']);
  await change(knives, { translations: { 'de-CH': { name: 'Hegel' } } });
  await app.http.delete(`/api/v1/categories/${cake.id}`);
  expect(await found('filter[search]=kuch')).toEqual(['Küche']);
  expect(await found('filter[search]=kuch&filter[deleted]=true')).toEqual(['Kuchen']);
  expect((await read('categories?filter[search]=kuch&filter[deleted]=true&locale=de')).status).toBe(401);
});
