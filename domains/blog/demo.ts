import { CreatePost } from 'shelfline/contracts';
import { task } from './scope.ts';

const dayMs = 86_400_000;

const posts = [
  {
    title: 'How to season a cast-iron pan',
    inDays: -21,
    tags: ['Kitchen', 'Care'],
    byline: 'The test kitchen',
    content:
      '<p>Wash the pan, dry it over a low flame, and rub in a few drops of oil. Then wipe it until it looks dry.</p>' +
      '<p>Bake it upside down at 230 °C for an hour. Three thin coats last longer than one thick one.</p>',
  },
  {
    title: 'Choosing a light to read by',
    inDays: -9,
    tags: ['Home', 'Buying guides'],
    content:
      '<p>A good reading lamp lights the page and stays out of your eyes. Look for three things:</p>' +
      '<ul><li>About 450 lumens</li><li>A warm bulb, near 2700 K</li><li>A shade that ends at eye level</li></ul>',
  },
  {
    title: 'Wool needs less washing than you think',
    inDays: -2,
    tags: ['Clothing', 'Care'],
    content:
      '<p>A night by an open window freshens most sweaters. When one does need a wash, use cool water and do not wring it.</p>' +
      '<p>Dry it flat, and store it folded: a hanger stretches the shoulders.</p>',
  },
  {
    title: 'Five herbs for a kitchen windowsill',
    inDays: 5,
    tags: ['Kitchen', 'Garden'],
    content:
      '<p>Basil and thyme want the sunniest spot. Chives, parsley and mint will settle for less.</p>' +
      '<p>Give the mint a pot of its own, or it will take over the others.</p>',
  },
];

export const demo = task(async ({ command, now }) => {
  for (const { inDays, ...post } of posts) {
    const publishedAt = new Date(Date.parse(now()) + inDays * dayMs).toISOString();
    await command(CreatePost, { ...post, published: true, publishedAt });
  }
});
