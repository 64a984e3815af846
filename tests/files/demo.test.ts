import { ListProducts, ListVariants } from 'shelfline/contracts';
import { expect, onTestFinished, test } from 'vitest';
import { appOn, openKernel } from '../../src/app/app.ts';
import { planFrom } from '../../src/app/blueprint.ts';
import { fillWithDemo } from '../../src/app/demo.ts';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';

async function seeded(disable) {
  const config = { database: scratchDatabase(), filesFolder: scratchFolder(), logLevel: 'warn', disable };
  const plan = await planFrom(config, {});
  const kernel = await openKernel(plan);
  const app = appOn(kernel, plan);
  onTestFinished(() => app.close());
  expect(await fillWithDemo(kernel, plan.blueprint)).toBe(true);
  return app;
}

const productsOf = async (app) => (await app.query(ListProducts, { page: { size: 100 } })).items;

test('every demo product has a picture of its own, and colours have theirs', async () => {
  const app = await seeded([]);
  const products = await productsOf(app);
  expect(products.filter(({ images }) => !images[0]?.alt)).toEqual([]);
  expect(new Set(products.map(({ images }) => images[0].url)).size).toBe(26);

  const speaker = products.find(({ slug }) => slug === 'pebble-speaker');
  const { items } = await app.query(ListVariants, { product: speaker.id });
  for (const { options, image } of items) expect(image.alt).toContain(options.Color.toLowerCase());
  const response = await app.fetch(new Request(new URL(items[1].image.url, 'http://127.0.0.1')));
  expect([response.status, response.headers.get('content-type')]).toEqual([200, expect.stringMatching(/^image\//)]);
  await response.arrayBuffer();
});

test('the demo works without media, and without products', async () => {
  expect((await productsOf(await seeded(['media']))).map(({ images }) => images)).toEqual(Array(26).fill([]));
  await seeded(['products', 'transfer']);
});
