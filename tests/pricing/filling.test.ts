import { FillPrices, SaveProducts, VariantUpdated } from 'shelfline/contracts';
import { expect, test } from 'vitest';
import { shopSellingIn } from './shop.ts';

const endsAt = '2099-01-01T00:00:00.000Z';
const post = (session, attributes) => session.http.post('/api/v1/prices/fill', { data: { attributes } });

test.for([
  // As floats, 1.005 is below the half, and 1.1 times 100 is above 110.
  [
    { to: 'EUR', rate: '1.005' },
    { '1.00': '1.01', '0.00': '0.00' },
  ],
  [{ to: 'JPY', rate: 100, round: 'up' }, { '1.10': '110' }],
  [{ to: 'KWD', rate: '0.30745' }, { '10.00': '3.075' }],
  [
    { to: 'EUR', rate: 1, step: '0.05' },
    { '1.02': '1.00', '1.03': '1.05', '0.01': '0.05' },
  ],
  [{ to: 'JPY', rate: '151.3', step: 10, round: 'up' }, { '19.90': '3020' }],
  [
    { to: 'JPY', rate: 150, ending: 80 },
    { '19.90': '2980', '0.10': '80' },
  ],
  [
    { to: 'EUR', rate: 1, ending: '.99' },
    { '10.48': '9.99', '10.49': '10.99', '0.10': '0.99', '0.00': '0.00' },
  ],
  [
    { to: 'EUR', rate: 1, ending: 0.95, round: 'up' },
    { '9.95': '9.95', '9.96': '10.95' },
  ],
  [
    { to: 'EUR', rate: 1, step: 5, ending: '4.99' },
    { '12.00': '9.99', '13.00': '14.99' },
  ],
  [{ to: 'EUR', rate: '0.999999999999', round: 'up' }, { '99999999999.99': '99999999999.90' }],
])('%j rounds exactly', async ([rule, expected]) => {
  const { app, stock } = await shopSellingIn(['EUR', 'JPY', 'KWD']);
  await stock('Mug', ...Object.keys(expected).map((price) => ({ price })));
  const { sample } = await app.command(FillPrices, rule);
  expect(Object.fromEntries(sample.map(({ source, newPrice }) => [source, newPrice]))).toEqual(expected);
});

async function stocked() {
  const shop = await shopSellingIn();
  const { variants } = await shop.stock(
    'Mug',
    { sku: 'new', price: 10, compareAtPrice: 12, sale: { price: 8, endsAt }, prices: { JPY: { price: 1000 } } },
    { sku: 'set', price: 20, prices: { EUR: { price: 5, sale: { price: 4 } } } },
    { sku: 'part', price: 30, compareAtPrice: 40, prices: { EUR: { compareAtPrice: 99 } } },
    { sku: 'none' },
  );
  const euros = async () => (await Promise.all(variants.map(shop.pricesOf))).map(({ EUR }) => EUR);
  return { ...shop, variants, euros };
}

test('a preview writes nothing, and the fill then adds the missing prices as it said', async () => {
  const { app, euros, variants } = await stocked();
  const [before, events] = [await euros(), app.events.length];
  const preview = (await post(app, { to: 'eur', rate: 2, dryRun: true })).body.meta;
  expect(preview).toMatchObject({ added: 2, replaced: 0, kept: 1, withoutSource: 1 });
  expect(preview.sample[0]).toMatchObject({ sku: 'new', source: '10.00', oldPrice: null, newPrice: '20.00' });
  expect([await euros(), app.events.length]).toEqual([before, events]);

  expect((await post(app.as('editor'), { to: 'EUR', rate: 2 })).body.meta).toEqual({ ...preview, dryRun: false });
  expect(await euros()).toEqual([
    { price: '20.00', compareAtPrice: '24.00', sale: { price: '16.00', endsAt } },
    before[1],
    { price: '60.00', compareAtPrice: '99.00' },
    undefined,
  ]);
  expect(app.published(VariantUpdated).at(-1)).toMatchObject({
    id: variants[2].id,
    changes: { 'prices.EUR.price': { from: null, to: '60.00' } },
  });
});

test('overwriting replaces what is set, and doing it again changes nothing', async () => {
  const { app, euros } = await stocked();
  const rule = { to: 'EUR', rate: 2, overwrite: true };
  const { sample, ...counts } = await app.command(FillPrices, rule);
  expect(counts).toMatchObject({ added: 2, replaced: 1, kept: 0 });
  expect(sample[1]).toMatchObject({ oldPrice: '5.00', newPrice: '40.00', oldSalePrice: '4.00', newSalePrice: null });
  expect((await euros()).slice(1, 3)).toEqual([{ price: '40.00' }, { price: '60.00', compareAtPrice: '80.00' }]);
  expect(await app.command(FillPrices, rule)).toMatchObject({ added: 0, replaced: 0, kept: 3 });
});

test('any currency can be the source', async () => {
  const { app, euros } = await stocked();
  const report = await app.command(FillPrices, { from: 'JPY', to: 'EUR', rate: '0.0061' });
  expect(report).toMatchObject({ added: 1, kept: 1, withoutSource: 2 });
  expect((await euros())[0]).toEqual({ price: '6.10' });
});

test('a fill that fails on a later page leaves nothing behind', async () => {
  const { app } = await shopSellingIn();
  const products = Array.from({ length: 201 }, (_, at) => ({
    name: `Mug ${at}`,
    variants: [{ price: at < 200 ? 1 : 1e10 }],
  }));
  await app.command(SaveProducts, { products });
  await expect(app.command(FillPrices, { to: 'JPY', rate: 150 })).rejects.toThrow('"Mug 200" has more than 11 digits');
  const { added, sample } = await app.command(FillPrices, { to: 'JPY', rate: 1, dryRun: true });
  expect([added, sample.length]).toEqual([201, 10]);
});

test('a wrong rule is refused at its field', async () => {
  const { app } = await shopSellingIn();
  const wrong = [
    { to: 'USD' },
    { from: 'GBP' },
    { from: 'JPY', to: 'JPY' },
    { rate: 0 },
    { rate: '1,5' },
    { step: 0 },
    { ending: '.99' },
    { step: 10, ending: 80 },
  ];
  for (const rule of wrong) {
    const { status, body } = await post(app, { to: 'JPY', rate: 150, ...rule });
    expect([status, body.errors[0].source.pointer]).toEqual([422, `/data/attributes/${Object.keys(rule).at(-1)}`]);
  }
});
