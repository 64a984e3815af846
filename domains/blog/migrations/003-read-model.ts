import type { Migration } from 'shelfline';

// All that goes here was derived from the posts, and the read model holds it instead.
export default {
  name: '003-read-model',
  up: (db) =>
    db.script(`
      drop table post_search;
      ${db.dialect === 'sqlite' ? 'drop table post_search_words;' : ''}
      drop index posts_published;
      alter table posts drop column title_key;
    `),
} satisfies Migration;
