import type { Migration } from 'shelfline';

export default {
  name: '002-post-links',
  up: (db) =>
    db.script(`
      create table transfer_post_links (
        file_key text not null,
        source text not null,
        post_id text not null,
        fingerprint text not null,
        primary key (file_key, source)
      );
      create index transfer_post_links_post on transfer_post_links (post_id);
    `),
} satisfies Migration;
