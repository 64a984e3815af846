import { type Migration, sql } from 'shelfline';

export default {
  name: '002-schedules',
  async up(db) {
    await db.script(`
      alter table posts add column due_at text;
      create index posts_due on posts (due_at) where due_at is not null;
    `);
    await db.run(sql`update posts set due_at = published_at
      where deleted_at is null and published and published_at > ${new Date().toISOString()}`);
  },
} satisfies Migration;
