import { expect } from 'vitest';
import { everyDomain } from '../support/every-domain.ts';
import { publish, test } from './shop.ts';

const international = test.extend({ app: async ({ start }, use) => use(await start({ config: everyDomain })) });

test('a shop with one language and one currency names them', async ({ guest }) => {
  expect(await guest.shop()).toEqual({
    ...{ locale: 'en', locales: ['en'], currency: 'USD', currencies: ['USD'], timeZone: 'UTC' },
    ...{ categories: [], hasPosts: false },
  });
});

test('the overview tells the public nothing of drafts', async ({ staff, guest }) => {
  const kitchen = await staff.categories.create({ name: 'Kitchen' });
  const mugs = await staff.categories.create({ name: 'Mugs', parent: kitchen });
  const garden = await staff.categories.create({ name: 'Garden' });
  await publish(staff, 'Mug', { categories: [mugs] });
  await staff.products.create({ name: 'Spade', categories: [garden, kitchen] });
  const post = await staff.posts.create({ title: 'Soon' });

  expect(await guest.shop()).toMatchObject({ categories: [{ slug: 'kitchen', productsCount: 1 }], hasPosts: false });
  await staff.posts.update(post.id, { published: true });
  expect((await guest.shop()).hasPosts).toBe(true);
});

international("the overview has every choice, and the reader's language", async ({ staff, connect }) => {
  const translations = { de: { name: 'Küche', slug: 'kueche' } };
  await publish(staff, 'Mug', { categories: [await staff.categories.create({ name: 'Kitchen', translations })] });

  expect(await connect({ locale: 'de', currency: 'JPY' }).shop()).toMatchObject({
    ...{ locale: 'en', locales: ['en', 'de'], currency: 'USD', currencies: ['USD', 'EUR', 'JPY'] },
    categories: [translations.de],
  });
});
