import { CreatePost, GetPostBySlug, ListPosts, ListTexts, PostUpdated, UpdatePost } from 'shelfline/contracts';
import { expect } from 'vitest';
import { test } from '../support/every-domain.ts';

test('a made excerpt is plain text, cut at a word', async ({ app }) => {
  const cases = [
    [
      '<h2>Salt &amp; oil</h2><p>Caf&eacute; <b>cr</b>ème,<br>1 &lt; 2&nbsp;&amp;lt;</p>',
      'Salt & oil Café crème, 1 < 2 &lt;',
    ],
    [
      '<figure><img src="/a.jpg" alt="a > b"><figcaption>A pan</figcaption></figure><pre><code>x()</code></pre>Run <code>it</code>.',
      'Run it.',
    ],
    ['<img src="/a.jpg">', null],
    ['seasoning, '.repeat(40), `${'seasoning, '.repeat(17)}seasoning…`],
    ['東京大阪京都'.repeat(60), `${'東京大阪京都'.repeat(33)}…`],
    ['ภาษา'.repeat(90), `${'ภาษา'.repeat(49)}…`],
    ['👩‍🍳'.repeat(90), `${'👩‍🍳'.repeat(39)}…`],
    ['a'.repeat(900), `${'a'.repeat(199)}…`],
  ];
  for (const [content, excerpt] of cases)
    expect(await app.command(CreatePost, { title: 'T', content })).toMatchObject({ excerpt, excerptIsMade: true });
});

test('a made excerpt follows the content, however often an old copy is sent back', async ({ app }) => {
  const { id } = await app.command(CreatePost, { title: 'T', content: '<p>One</p>' });
  const url = `/api/v1/posts/${id}`;
  const { data } = (await app.http.get(url)).body;
  const send = async (changed) =>
    (await app.http.patch(url, { data: { ...data, attributes: { ...data.attributes, ...changed } } })).body.data
      .attributes;

  await send({});
  expect(app.published(PostUpdated)).toEqual([]);
  for (const content of ['Two', 'Three'])
    expect(await send({ content })).toMatchObject({ excerpt: content, excerptIsMade: true });
  expect(await send({ excerpt: 'Mine' })).toMatchObject({ excerpt: 'Mine', excerptIsMade: false });
  expect(await app.command(UpdatePost, { id, content: 'Four' })).toMatchObject({ excerpt: 'Mine' });
  expect(await app.command(UpdatePost, { id, excerpt: ' ' })).toMatchObject({ excerpt: 'Four', excerptIsMade: true });
});

test('in another language, a made excerpt comes from that content, and a given one is translated', async ({
  start,
}) => {
  const app = await start();
  const post = await app.command(CreatePost, { title: 'T', content: '<p>Wool</p>' });
  const translate = (de) =>
    app.http.patch(`/api/v1/posts/${post.id}`, {
      data: { type: 'posts', id: post.id, attributes: { translations: { de } } },
    });
  const fieldsToTranslate = async () =>
    (await app.query(ListTexts, { type: ['posts'] })).items.map(({ field }) => field);
  expect(await fieldsToTranslate()).not.toContain('excerpt');

  await translate({ content: '<p>Wolle</p>' });
  expect((await app.query(ListPosts, {}, { locale: 'de' })).items[0].excerpt).toBe('Wolle');
  expect((await app.query(ListPosts, {})).items[0].excerpt).toBe('Wool');

  await app.command(UpdatePost, { id: post.id, excerpt: 'Short' });
  expect(await fieldsToTranslate()).toContain('excerpt');
  await translate({ excerpt: 'Kurz' });
  expect((await app.query(GetPostBySlug, { slug: 't' }, { locale: 'de' })).excerpt).toBe('Kurz');
  await app.command(UpdatePost, { id: post.id, excerpt: null });
  expect((await app.query(GetPostBySlug, { slug: 't' }, { locale: 'de' })).excerpt).toBe('Kurz');
});
