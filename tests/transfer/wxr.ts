import { GetPostBySlug, ListPosts } from 'shelfline/contracts';
import { expect } from 'vitest';
import { importing } from './files.ts';

export const cdata = (text) => `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;

/** One item on a line. Fields other than those named are `wp:` elements. */
export function item(id, { title = `Post ${id}`, content = '', excerpt = '', meta = [], xml = '', ...fields } = {}) {
  const wp = {
    post_id: id,
    post_name: `post-${id}`,
    post_date: '2020-03-01 12:00:00',
    post_date_gmt: '2020-03-01 10:00:00',
    status: 'publish',
    post_type: 'post',
    ...fields,
  };
  return [
    `<item><title>${cdata(title)}</title><content:encoded>${cdata(content)}</content:encoded>`,
    `<excerpt:encoded>${cdata(excerpt)}</excerpt:encoded>`,
    ...Object.entries(wp).map(([name, value]) => `<wp:${name}>${value}</wp:${name}>`),
    ...meta.map(
      ([key, value]) =>
        `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value>${cdata(`${value}`)}</wp:meta_value></wp:postmeta>`,
    ),
    `${xml}</item>`,
  ].join('');
}

export const attachment = (id, url, fields = {}) =>
  item(id, { post_type: 'attachment', status: 'inherit', attachment_url: url, ...fields });

/** The first item is on line 3. */
export const wxr = (items, { url = 'https://tea.test', version = '1.2' } = {}) =>
  `<?xml version="1.0" encoding="UTF-8" ?>
<rss version="2.0" xmlns:excerpt="http://wordpress.org/export/${version}/excerpt/" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:wp="http://wordpress.org/export/${version}/"><channel><link>${url}</link>
${items.join('\n')}
</channel></rss>`;

export const postAt = (app, slug) => app.query(GetPostBySlug, { slug });

export const slugsOf = async (app) =>
  (await app.query(ListPosts, { page: { size: 100 } })).items.map(({ slug }) => slug).sort();

export const messages = (findings) => findings.map(({ message }) => message);

export async function expectSamePosts(app, file, options = {}) {
  const events = app.events.length;
  app.clock.advance({ hours: 1 });
  expect(await importing(app, file, options)).toMatchObject({ refused: false, posts: { created: 0, updated: 0 } });
  expect(app.events.length).toBe(events);
}
