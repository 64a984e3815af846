import type { Migration } from 'shelfline';

export default {
  name: '002-pauses',
  up: (db) =>
    db.script(`
      alter table webhooks add column disabled_reason text;
      alter table webhooks add column paused_until text;
    `),
} satisfies Migration;
