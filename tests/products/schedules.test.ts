import {
  DeleteProduct,
  ProductWentLive,
  RestoreProduct,
  SaleEnded,
  SaleStarted,
  UpdateProduct,
  UpdateVariant,
} from 'shelfline/contracts';
import { productFactory, variantFactory } from 'shelfline/factories/products';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchDatabase } from '../support/scratch.ts';
import { after, allowing, hook, receiver } from '../webhooks/receiver.ts';

const sale = { price: 14, startsAt: '2030-01-02T12:00:00Z', endsAt: '2030-01-04T12:00:00Z' };
const events = [ProductWentLive, SaleStarted, SaleEnded];
const counts = (app) => events.map((event) => app.published(event).length);

async function schedule(app, fields = {}) {
  const { id: productId } = await app.create(productFactory.published(), { publishedAt: sale.startsAt });
  return app.create(variantFactory, { productId, price: 20, sale, ...fields });
}

test('each event is raised once, when its time comes, and reaches a webhook', async ({ start }) => {
  const app = await start(allowing());
  const endpoint = await receiver();
  await hook(
    app,
    endpoint,
    events.map(({ name }) => name),
  );
  const { id, productId } = await schedule(app);

  const seen = [];
  for (let step = 0; step < 7; step++) {
    await after(app, { hours: 12 });
    seen.push(counts(app).join(''));
  }

  expect(seen).toEqual(['000', '110', '110', '110', '110', '111', '111']);
  expect(endpoint.requests).toHaveLength(3);
  expect(Object.fromEntries(endpoint.requests.map(({ json }) => [json.type, json.data]))).toMatchObject({
    'products.wentLive': { id: productId },
    'products.saleStarted': { id, productId, changes: { price: { from: '20.00', to: '14.00' } } },
    'products.saleEnded': { id, productId, changes: { price: { from: '14.00', to: '20.00' } } },
  });
});

test('a write that comes before the job neither loses nor repeats an event', async ({ app }) => {
  const { id, productId } = await schedule(app);
  app.clock.advance({ days: 1 });
  await app.command(UpdateProduct, { id: productId, brand: 'Acme' });
  await after(app, { minutes: 1 });
  expect(counts(app)).toEqual([1, 1, 0]);

  app.clock.advance({ days: 2 });
  await app.command(UpdateVariant, { id, sale: null });
  await after(app, { minutes: 1 });
  expect(counts(app)).toEqual([1, 1, 1]);
});

test('what fell due while the server was down is raised when it is back', async ({ start }) => {
  const config = { database: scratchDatabase() };
  const first = await start({ config });
  await schedule(first);
  await first.close();

  const second = await start({ config });
  await after(second, { days: 9 });
  await after(second, { days: 1 });

  expect(counts(second)).toEqual([1, 1, 1]);
});

test('a sale that is no lower or called off, and a product made a draft, raise nothing', async ({ app }) => {
  const [dearer, cancelled] = [await schedule(app, { price: 10 }), await schedule(app)];
  await app.command(UpdateVariant, { id: cancelled.id, sale: null });
  for (const { productId } of [dearer, cancelled]) await app.command(UpdateProduct, { id: productId, status: 'draft' });

  await after(app, { days: 9 });

  expect(counts(app)).toEqual([0, 0, 0]);
});

test('a deleted product raises nothing, and follows its schedule again once restored', async ({ app }) => {
  const { productId: id } = await schedule(app);
  await app.command(DeleteProduct, { id });
  await after(app, { days: 2 });
  expect(counts(app)).toEqual([0, 0, 0]);

  await app.command(RestoreProduct, { id });
  await after(app, { days: 2 });
  expect(counts(app)).toEqual([0, 0, 1]);
});
