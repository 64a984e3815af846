import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { contents } from './exports.ts';
import { expectNoChange, importing, places } from './files.ts';

/** Imports a file, checks that a second import changes nothing, and gives the products in its order. */
async function imported(app, file) {
  const report = await importing(app, file);
  expect(report).toMatchObject({ format: 'table', errors: [] });
  await expectNoChange(app, file);
  return { ...(await contents(app)), warnings: report.warnings };
}

test.for([
  [
    'Title,SKU,Price,Sale Price,On Sale,Stock,Categories,Visible',
    'Secret lamp,L1,30.00,20.00,Yes,3,/home/lamps,No',
    'lamps',
  ],
  [
    'sku,name,price,special_price,product_online,categories,url_key',
    'M1,Disabled bag,30,20,2,Default Category/Gear/Bags,disabled-bag',
    'bags',
  ],
])('a hidden product stays hidden, at its sale price: %s', async ([header, row, category], { app }) => {
  expect((await imported(app, [header, row])).products).toMatchObject([
    { status: 'draft', categories: [category], variants: [{ price: '20.00', compareAtPrice: '30.00' }] },
  ]);
});

test('Squarespace', async ({ app }) => {
  const { products } = await imported(app, [
    'Product ID [Non Editable],Variant ID [Non Editable],Product Page,Product URL,Title,SKU,Option Name 1,Option Value 1,Price,Sale Price,On Sale,Stock,Categories,Weight,Visible,Hosted Image URLs',
    'p1,v1,shop,tee,Tee,T-S,Size,S,30.00,20.00,No,Unlimited,"/wear/tops, /sale",0.5,Yes,https://x.test/a https://x.test/b',
    ',v2,,,,T-M,Size,M,30.00,25.00,Yes,0,,0.5,,',
    'p2,v3,shop,cap,Cap,C,,,9.00,0.00,No,4,,0.0,No,',
  ]);

  expect(products).toMatchObject([
    {
      ...{ slug: 'tee', status: 'published', categories: ['tops', 'sale'] },
      images: [{ url: 'https://x.test/a' }, { url: 'https://x.test/b' }],
      properties: expect.arrayContaining([
        ['Weight', '0.5'],
        ['Sale Price [S]', '20.00'],
      ]),
      variants: [
        { options: [['Size', 'S']], price: '30.00', sale: null, stock: null, available: true, weightGrams: null },
        { options: [['Size', 'M']], price: '25.00', available: false },
      ],
    },
    { slug: 'cap', status: 'draft', variants: [{ price: '9.00', stock: 4 }] },
  ]);
});

test('Wix', async ({ app }) => {
  const { products } = await imported(app, [
    'handleId,fieldType,name,productImageUrl,collection,sku,price,surcharge,visible,discountMode,discountValue,inventory,productOptionName1,productOptionType1,productOptionDescription1',
    'product_1,Product,Scarf,a~mv2.jpg;b~mv2.jpg,"Silk, wool;New",,40.0,,true,PERCENT,12.5,InStock,Color,COLOR,#f00:Red;#00f:Blue;#000:Black',
    'product_1,Variant,,,,S-R,,,true,,,4,,,#f00:Red',
    'product_1,Variant,,,,S-B,,8.0,true,,,OutOfStock,,,"rgb(0,0,255):Blue"',
    'product_1,Variant,,,,S-K,,-30.0,false,,,,,,#000:Black',
    'product_2,Product,Soap,,,,9.0,,false,AMOUNT,2.0,InStock,,,',
    'product_3,Product,Jar,,,,5.0,,true,PERCENT,0.0,OutOfStock,,,',
  ]);

  expect(products).toMatchObject([
    {
      ...{ status: 'published', price: '35.00', categories: ['silk-wool', 'new'] },
      images: [{ url: 'https://static.wixstatic.com/media/a~mv2.jpg' }, {}],
      variants: [
        { options: [['Color', 'Red']], price: '35.00', compareAtPrice: '40.00', stock: 4 },
        { options: [['Color', 'Blue']], price: '42.00', compareAtPrice: '48.00', available: false },
        { regularPrice: '10.00', enabled: false, stock: null },
      ],
    },
    { status: 'draft', variants: [{ price: '7.00', compareAtPrice: '9.00', stock: null }] },
    { status: 'published', variants: [{ price: '5.00', sale: null, available: false }] },
  ]);
});

test("Wix's newer catalog", async ({ app }) => {
  const { products } = await imported(app, [
    'handle,fieldType,name,visible,media,mediaAltText,price,strikethroughPrice,inventory,preOrderEnabled,sku,productOptionName1,productOptionType1,productOptionChoices1',
    'mug,PRODUCT,Mug,TRUE,,,,,,,,Size,TEXT_CHOICES,S;L',
    'mug,VARIANT,,TRUE,,,8,10,IN_STOCK,FALSE,M-S,Size,TEXT_CHOICES,S',
    'mug,VARIANT,,TRUE,,,12,,OUT_OF_STOCK,TRUE,M-L,Size,TEXT_CHOICES,L',
    'mug,MEDIA,,,https://x.test/a.png,Front,,,,,,,,',
  ]);

  expect(products).toMatchObject([
    {
      images: [{ url: 'https://x.test/a.png', alt: 'Front' }],
      variants: [
        { options: [['Size', 'S']], price: '8.00', compareAtPrice: '10.00', stock: null },
        { price: '12.00', stock: 0, backorder: true },
      ],
    },
  ]);
});

test('Magento', async ({ app }) => {
  const { products, warnings } = await imported(app, [
    'sku,store_view_code,categories,name,product_online,visibility,price,special_price,special_price_from_date,special_price_to_date,url_key,created_at,map_enabled,qty,out_of_stock_qty,allow_backorders,is_in_stock,manage_stock,use_config_manage_stock,configurable_variations,configurable_variation_labels',
    'H-L,,,Hood L,2,Not Visible Individually,40.000000,,,,hood-l,"6/23/16, 4:30 PM",,5.0000,0,0,1,1,1,,',
    'H-S,,,Hood S,1,Not Visible Individually,50.000000,45,,,hood-s,,,0.0000,0,2,1,1,1,,',
    'H,,"Default Category/Tops\\/Coats,Default Category/Hats, caps",Hood,1,"Catalog, Search",,,,,hood,,,0,0,0,1,1,1,"sku=H-S,size=S, slim|sku=H-L,size=L",size=Size',
    'H,fr,,Capuche,,,,,,,,,,,,,,,,,',
    'B,,,Bag,1,"Catalog, Search",30,20,2/1/01,2/3/01,bag,,,7,0,1,0,1,1,,',
    'P,,,Part,1,Not Visible Individually,3,,,,part,,,0,0,0,0,0,0,,',
  ]);

  expect(products).toMatchObject([
    {
      ...{ name: 'Hood', slug: 'hood', status: 'published', listed: true, price: '45.00' },
      categories: ['tops-coats', 'hats-caps'],
      variants: [
        { sku: 'H-S', options: [['Size', 'S, slim']], stock: 0, backorder: true, available: true },
        { sku: 'H-L', enabled: false, stock: 5 },
      ],
    },
    {
      ...{ name: 'Bag', price: '30.00', available: false },
      variants: [{ sale: { startsAt: '2001-02-01T00:00:00.000Z', endsAt: '2001-02-04T00:00:00.000Z' } }],
    },
    { name: 'Part', status: 'draft', listed: false, variants: [{ stock: null }] },
  ]);
  expect(places(warnings)).toEqual(
    expect.arrayContaining([
      [5, 'store_view_code'],
      [6, 'qty'],
    ]),
  );
});

test("BigCommerce's older layout", async ({ app }) => {
  const { products } = await imported(app, [
    'Item Type,Product ID,Product Name,Product Code/SKU,Price,Retail Price,Sale Price,Allow Purchases?,Product Visible?,Product Availability,Track Inventory,Current Stock Level,Low Stock Level,Category,Product URL',
    'Product,1,Jug,J,20.00,0.00,0.00,Y,Y,Out of stock,by option,0,0,Home/Jugs;Sale,/jug/',
    '  SKU,2,"[RB]Size=S,[CS]Color=Blue:#00f",J-S,,,,,,,,3,0,,',
    '  SKU,3,"[RB]Size=L,[CS]Color=Blue:#00f",J-L,,,,,,,,0,0,,',
    '  Rule,4,[RB]Size=L,,[ADD]5.50,,,Y,Y,,,,,,',
    'Product,5,Pan,P,30.00,35.00,25.00,Y,N,,none,0,0,,/pan/',
    'Product,6,Lid,L,3.00,0.00,0.00,N,Y,,none,0,0,,/lid/',
  ]);

  expect(products).toMatchObject([
    {
      ...{ slug: 'jug', status: 'published', categories: ['jugs', 'sale'] },
      variants: [
        {
          options: [
            ['Size', 'S'],
            ['Color', 'Blue'],
          ],
          price: '20.00',
          compareAtPrice: null,
          sale: null,
          stock: 3,
        },
        { price: '25.50', available: false },
      ],
    },
    {
      status: 'draft',
      variants: [{ price: '25.00', regularPrice: '30.00', regularCompareAtPrice: '35.00', stock: null }],
    },
    { status: 'published', available: false },
  ]);
});

test("BigCommerce's newer layout", async ({ app }) => {
  const header =
    'Item,ID,Name,Type,SKU,Options,Inventory Tracking,Current Stock,Price,Sale Price,Categories,Is Visible,Internal Image URL (Export)';
  const { products, categories } = await imported(app, [
    header,
    'Product,1,Tee,physical,T,,variant,0,20,15,12;15,FALSE,',
    'Variant,2,,,T-S,Type=Rectangle|Name=Size|Value=SType=Swatch|Name=Color|Value=Tan[#ddd],,2,,,,,',
    'Variant,3,,,T-L,Type=Rectangle|Name=Size|Value=LType=Swatch|Name=Color|Value=Tan[#ddd],,0,24,0,,,',
    'Image,4,,,,,,,,,,,https://x.test/a.jpg',
  ]);

  expect(categories).toEqual({});
  expect(products).toMatchObject([
    {
      ...{ status: 'draft', images: [{ url: 'https://x.test/a.jpg' }] },
      variants: [
        {
          options: [
            ['Size', 'S'],
            ['Color', 'Tan'],
          ],
          price: '15.00',
          stock: 2,
        },
        { price: '24.00', available: false },
      ],
    },
  ]);

  await importing(app, [header, 'Variant,2,,,T-S,,,9,,,,,', 'Variant,3,,,T-L,,,8,25,0,,,']);
  expect((await contents(app)).products).toMatchObject([
    {
      variants: [
        { price: '15.00', stock: 9 },
        { price: '25.00', stock: 8 },
      ],
    },
  ]);
});

test("a shop's headers can be written as words", async ({ app }) => {
  await importing(app, ['SKU,Name,Product Online', 'B,Bag,2']);
  await importing(app, [
    'Handle Id,Field Type,Name,Price,Discount Mode,Discount Value,Product Option Name 1,Product Option Description 1',
    'p,Product,Tee,10,PERCENT,10,Size,S',
    'p,Variant,,,,,,S',
  ]);

  expect((await contents(app)).products).toMatchObject([
    { status: 'draft' },
    { price: '9.00', options: [{ name: 'Size', values: ['S'] }] },
  ]);
});

test('Etsy', async ({ app }) => {
  const { products } = await imported(app, [
    'TITLE,DESCRIPTION,PRICE,CURRENCY_CODE,QUANTITY,TAGS,MATERIALS,IMAGE1,IMAGE2,IMAGE3,VARIATION 1 TYPE,VARIATION 1 NAME,VARIATION 1 VALUES,SKU',
    'Print,Inked,40,USD,6,"art,ink",paper,https://x.test/1.jpg,https://x.test/2.jpg,,Size,Size,"A4,A3",',
  ]);

  expect(products).toMatchObject([
    {
      ...{ status: 'published', tags: ['art', 'ink'], variants: [{ price: '40.00', stock: 6 }] },
      images: [{ url: 'https://x.test/1.jpg' }, { url: 'https://x.test/2.jpg' }],
      properties: expect.arrayContaining([['VARIATION 1 VALUES', 'A4,A3']]),
    },
  ]);
});
