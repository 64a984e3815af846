import { staffKey } from './answer.ts';

const live = (day) => ({ status: 'published', publishedAt: `2020-03-${day}T09:00:00.000Z` });
const farOff = '2999-01-01T00:00:00.000Z';
const linkTo = ({ type, id }) => ({ type, id });

const productQueries = [
  ...['name', 'slug', 'price', 'status', 'publishedAt', 'createdAt', 'updatedAt'].flatMap((key) => [
    `sort=${key}`,
    `sort=-${key}`,
  ]),
  'include=variants,categories.parent',
  'page[size]=3&page[number]=2&sort=price',
  'fields[products]=name,price,options',
  'filter[deleted]=true',
];

const productFilters = [
  'filter[inStock]=true',
  'filter[inStock]=false',
  'filter[minPrice]=20',
  'filter[maxPrice]=19.99',
  'filter[minPrice]=10&filter[maxPrice]=50&filter[inStock]=true',
  'filter[category]=clothing',
  'filter[category]=shirts&filter[tag]=sale',
  'filter[brand]=Kiln',
  'filter[tag]=sale',
  'filter[sku]=TEE-M-Red',
  'filter[sku]=TEE-S-Blue',
  ...['draft', 'published', 'archived', 'active'].map((status) => `filter[status]=${status}`),
  ...['cotton', 'creme', 'чайник', 'TEE-M-Red', 'nothing'].map((word) => `filter[search]=${word}`),
];

/** Fills an empty server over HTTP, and gives the paths that are worth asking it for. */
export async function writeShop(url) {
  const records = [];
  async function send(method, path, data = undefined) {
    const headers = { authorization: `Bearer ${staffKey}`, 'content-type': 'application/vnd.api+json' };
    const response = await fetch(`${url}/api/v1/${path}`, { method, headers, body: data && JSON.stringify({ data }) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${text}`);
    return text && JSON.parse(text).data;
  }
  async function create(type, attributes, relationships = undefined) {
    records.push(await send('POST', type, { type, attributes, relationships }));
    return records.at(-1);
  }
  const update = ({ type, id }, fields) => send('PATCH', `${type}/${id}`, { type, id, ...fields });
  const remove = ({ type, id }) => send('DELETE', `${type}/${id}`);
  const category = (name, parent = undefined) =>
    create('categories', { name }, parent && { parent: { data: linkTo(parent) } });
  const product = (attributes, ...categories) =>
    create('products', attributes, { categories: { data: categories.map(linkTo) } });
  const variant = (owner, attributes) => create('variants', attributes, { product: { data: linkTo(owner) } });

  const clothing = await category('Clothing');
  const shirts = await category('Shirts', await category('Tops', clothing));
  const home = await category('Дом');
  const kitchen = await category('Kitchen', home);
  await remove(await category('Seasonal', home));

  const tee = await product(
    {
      name: 'Cotton tee',
      ...live('01'),
      brand: 'Loom',
      tags: ['sale', 'cotton'],
      description: '<h2>Fit</h2><p>Loose &amp; <em>soft</em>.</p>',
      images: [{ url: 'https://shop.test/tee.jpg', alt: 'A tee' }],
      properties: { Cost: '4.10', 'SEO Title': 'The tee', 'Short description': 'Soft', 'Variant Grams': '180' },
    },
    shirts,
  );
  const tees = [];
  for (const [at, Size] of ['XL', 'S', 'M'].entries()) {
    for (const Color of ['Red', 'Blue']) {
      const prices = Color === 'Red' ? { price: 15 + at, compareAtPrice: '25' } : { price: 21 - 5 * at };
      tees.push(await variant(tee, { sku: `TEE-${Size}-${Color}`, options: { Size, Color }, stock: at, ...prices }));
    }
  }
  await remove(tees[3]);
  await update(tees[0], { attributes: { barcode: '0012345678905' } });

  const coat = await product({ name: 'Wool coat', ...live('02'), brand: 'Loom', tags: ['wool'] }, clothing);
  await variant(coat, { options: { Size: 'L' }, price: '120', compareAtPrice: '90', stock: 0 });
  await variant(coat, { options: { Size: 'M' }, price: null, stock: -2 });
  await update(tees[5], { relationships: { product: { data: linkTo(coat) } } });
  await update(tees[5], { attributes: { stock: 0 } });

  const mug = await product({ name: 'Crème mug', ...live('03'), brand: 'Kiln', price: '9.50', sku: 'MUG' }, kitchen);
  await update(mug, { attributes: { slug: 'cream-mug', tags: ['sale'] } });
  await product({ name: 'Чайник', ...live('04'), brand: 'Kiln', price: '40', stock: 0 }, kitchen, home);
  await product({ name: 'Sticker', ...live('05'), price: '0', stock: 500 });
  await product({ name: 'Two\tcolumn\nposter', ...live('06'), tags: ['a\tb'], description: 'Not for sale yet' }, home);
  await product({ name: 'Cotton apron', status: 'draft', brand: 'Loom', price: '18', stock: 3 }, kitchen, clothing);
  await product(
    { name: 'Next kettle', status: 'published', publishedAt: farOff, price: '70', tags: ['sale'] },
    kitchen,
  );
  await product({ name: 'Old jug', status: 'archived', brand: 'Kiln', price: '5', stock: 1 }, kitchen);
  await remove(await product({ name: 'Cotton cap', ...live('07'), price: '12', sku: 'CAP', stock: 4 }, clothing));

  const content = '<p>Wash <a href="https://shop.test/care">cotton</a> cold.</p>';
  await create('posts', { title: 'Care', content, published: true, publishedAt: live('08').publishedAt });
  await create('posts', { title: 'Новости', published: true, publishedAt: live('09').publishedAt });
  await create('posts', { title: 'Soon', content, published: true, publishedAt: farOff });
  await create('posts', { title: 'Notes', published: false });
  await remove(await create('posts', { title: 'Withdrawn' }));

  const related = { products: ['variants', 'categories'], categories: ['products'], variants: ['product'], posts: [] };
  return [
    ...records.flatMap(({ type, id, attributes: { slug } }) => [
      `${type}/${id}`,
      ...(slug ? [`${type}/by-slug/${slug}`] : []),
      ...related[type].map((name) => `${type}/${id}/${name}`),
    ]),
    ...productQueries.map((query) => `products?${query}`),
    ...productFilters.flatMap((query) => [`products?${query}`, `products?${query}&withFacets=true`]),
    ...['products', 'categories', 'variants', 'posts', 'products?withFacets=true', 'categories/tree'],
    'products/by-slug/cream-mug',
    ...['sku', 'price', '-price', 'stock', '-updatedAt'].map((key) => `variants?sort=${key}`),
    ...[`filter[product]=${tee.id}`, 'filter[sku]=MUG', 'filter[deleted]=true'].map((query) => `variants?${query}`),
    ...['include=products,parent', 'sort=-name', 'filter[deleted]=true'].map((query) => `categories?${query}`),
    ...['sort=title', 'filter[search]=cotton', 'filter[deleted]=true'].map((query) => `posts?${query}`),
  ];
}
