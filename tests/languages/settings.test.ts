import { ListPhrases, ListPosts, ListProducts, ListTexts, SetPhrases, SetTranslations } from 'shelfline/contracts';
import { expect, test } from 'vitest';
import { appOn, openKernel } from '../../src/app/app.ts';
import { planFrom } from '../../src/app/blueprint.ts';
import { fillWithDemo } from '../../src/app/demo.ts';
import { scratchDatabase, scratchFolder } from '../support/scratch.ts';

/** Opens the demo shop in that database, for as long as the work takes. */
async function withShop(database, locales, work) {
  const config = { database, locales, filesFolder: scratchFolder(), logLevel: 'warn', disable: ['media'] };
  const plan = await planFrom(config, {});
  const kernel = await openKernel(plan);
  const app = appOn(kernel, plan);
  try {
    await fillWithDemo(kernel, plan.blueprint);
    await work(app);
  } finally {
    await app.close();
  }
}

const page = { size: 100 };

test('the demo reads as German, and a locale that is taken out comes back with its data', async () => {
  const database = scratchDatabase();
  const german = async (app) => (await app.query(ListProducts, { page }, { locale: 'de' })).items;
  let before;
  await withShop(database, ['en', 'de'], async (app) => {
    before = await german(app);
    expect(before.find(({ slug }) => slug === 'gusseiserne-pfanne').options[0].name).toBe('Durchmesser');
    const { items } = await app.query(ListTexts, { page, state: ['missing', 'outdated'], field: ['name', 'title'] });
    expect(items.map(({ original }) => original)).toEqual([
      'Five herbs for a kitchen windowsill',
      'Belt-Drive Turntable',
      'Micro-USB Cable',
      'Linen Summer Shirt',
    ]);
  });

  await withShop(database, ['en', 'fr'], async (app) => {
    await expect(german(app)).rejects.toThrow('en, fr');
    expect((await app.query(ListPhrases, {})).total).toBe(0);
    expect((await app.query(ListTexts, { state: ['translated'] })).total).toBe(0);
    await app.command(SetTranslations, { type: 'products', id: before[0].id, value: null });
    const phrases = [{ locale: 'de', kind: 'optionName', original: 'Size', text: null }];
    await expect(app.command(SetPhrases, { phrases })).rejects.toThrow('en, fr');
  });
  await withShop(database, ['en', 'de'], async (app) => expect(await german(app)).toEqual(before));
});

test('the demo has no German for a shop whose own language is German', () =>
  withShop(scratchDatabase(), ['de', 'fr'], async (app) => {
    expect((await app.query(ListPosts, {})).total).toBe(4);
    expect((await app.query(ListPhrases, {})).total).toBe(0);
  }));
