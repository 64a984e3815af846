import { CreatePost, CreateUser, ListPosts, SavePosts } from 'shelfline/contracts';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

test('lists filter and count by tag, author and month, within what the reader may list', async ({ start }) => {
  const app = await start({ config: { timeZone: 'Europe/Berlin' } });
  const user = await app.command(CreateUser, {
    name: 'Editor',
    email: 'e@example.com',
    password: 'a long enough password',
    role: 'editor',
  });
  await app.command(SavePosts, {
    posts: [
      {
        title: 'A',
        published: true,
        publishedAt: '2020-12-31T23:30:00Z',
        tags: ['Care', 'Salt, oil'],
        authorId: user.id,
      },
      {
        title: 'B',
        published: true,
        publishedAt: '2020-12-31T22:30:00Z',
        tags: ['Care', 'Wool'],
        byline: 'Kitchen, Test',
        excerpt: 'Zebra',
      },
      { title: 'Draft', publishedAt: '2019-05-01T12:00:00Z', tags: ['Secret', 'Care'], byline: 'Kitchen, Test' },
    ],
  });
  const get = async (query) => (await app.as('anonymous').http.get(`/api/v1/posts?${encodeURI(query)}`)).body;
  const expected = {
    'filter[tag]=wool,secret': 'B',
    'filter[tag]=Salt, oil&filter[tag]=Wool': 'AB',
    [`filter[author]=${user.id}`]: 'A',
    'filter[author]=kitchen, test': 'B',
    'filter[month]=2021-01': 'A',
    'filter[month]=2020-12': 'B',
    'filter[q]=wool': 'B',
    'filter[search]=kitchen': 'B',
    'filter[q]=zebra': 'B',
  };
  for (const [query, titles] of Object.entries(expected))
    expect((await get(query)).data.map(({ attributes }) => attributes.title).join(''), query).toBe(titles);

  expect((await get('facets=tags,months&filter[month]=2020-12')).meta.facets).toEqual({
    tags: [
      { value: 'Care', count: 1 },
      { value: 'Wool', count: 1 },
    ],
    months: [
      { value: '2021-01', count: 1 },
      { value: '2020-12', count: 1 },
    ],
  });
  expect((await app.query(ListPosts, { facets: ['tags'] })).facets.tags[0]).toEqual({ value: 'Care', count: 3 });
  expect((await get('filter[month]=2020-13')).errors[0].source).toEqual({ parameter: 'filter[month]' });
});

test('the database is asked to order posts only by their key', async ({ app }) => {
  await app.command(CreatePost, { title: 'A' });
  const statements = await app.statementsOf(async () => {
    for (const sort of [[], ['title'], ['-publishedAt']]) await app.query(ListPosts, { sort });
  });
  const orders = statements.flatMap(({ text }) => /from "?posts"? .*order by (\w+)/s.exec(text)?.[1] ?? []);
  expect(new Set(orders)).toEqual(new Set(['id']));
});
