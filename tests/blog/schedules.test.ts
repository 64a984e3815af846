import { DeletePost, PostWentLive, UpdatePost } from 'shelfline/contracts';
import { postFactory } from 'shelfline/factories/blog';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';
import { scratchDatabase } from '../support/scratch.ts';
import { after, allowing, hook, receiver } from '../webhooks/receiver.ts';

const schedule = (app) => app.create(postFactory, { published: true, publishedAt: '2030-01-02T12:00:00Z' });

test('a scheduled post goes live once, and a webhook hears of it', async ({ start }) => {
  const app = await start(allowing());
  const endpoint = await receiver();
  await hook(app, endpoint, [PostWentLive.name]);
  const { id } = await schedule(app);

  for (const heard of [0, 1, 1]) {
    await after(app, { hours: 12 });
    expect(endpoint.requests).toHaveLength(heard);
  }
  expect(endpoint.requests[0].json).toMatchObject({ type: 'blog.postWentLive', data: { id } });
});

test('a write that comes before the job neither loses nor repeats the event', async ({ app }) => {
  const { id } = await schedule(app);
  app.clock.advance({ days: 1 });

  await app.command(UpdatePost, { id, title: 'Edited' });
  await after(app, { minutes: 1 });

  expect(app.published(PostWentLive)).toHaveLength(1);
});

test('a post that fell due while the server was down is announced when it is back', async ({ start }) => {
  const config = { database: scratchDatabase() };
  const first = await start({ config });
  await schedule(first);
  await first.close();

  const second = await start({ config });
  await after(second, { days: 9 });

  expect(second.published(PostWentLive)).toHaveLength(1);
});

test('a post that is published at once, withdrawn or deleted raises nothing', async ({ app }) => {
  await app.create(postFactory, { published: true });
  await app.command(UpdatePost, { id: (await schedule(app)).id, published: false });
  await app.command(DeletePost, { id: (await schedule(app)).id });

  await after(app, { days: 9 });

  expect(app.published(PostWentLive)).toEqual([]);
});
