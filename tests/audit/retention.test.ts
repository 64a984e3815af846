import { ListAuditEntries, RevertRecord, UpdateCategory } from 'shelfline/contracts';
import { categoryFactory } from 'shelfline/factories/categories';
import { test } from 'shelfline/testing';
import { expect } from 'vitest';

async function entriesAfter(app, days) {
  await app.drain();
  app.clock.advance({ days });
  await app.runJobs();
  return app.query(ListAuditEntries, {});
}

test('expired entries are deleted, and the versions that remain can be put back', async ({ start }) => {
  const app = await start({ only: ['audit', 'categories'], config: { settings: { audit: { keepDays: 30 } } } });
  const { id } = await app.create(categoryFactory, { name: 'First' });
  // More than one batch.
  await app.transaction(async () => {
    for (let n = 0; n < 501; n++) await app.create(categoryFactory);
  });
  const before = await entriesAfter(app, 29);
  expect(before.total).toBe(502);
  for (const name of ['Second', 'Third']) await app.command(UpdateCategory, { id, name });

  const { items } = await entriesAfter(app, 2);
  expect(items.map(({ label }) => label)).toEqual(['Third', 'Second']);
  await expect(app.command(RevertRecord, { id: before.items[0].id })).rejects.toThrow(/deleted after 30 days/);
  const { records } = await app.command(RevertRecord, { id: items[1].id });
  expect(records[0].changes.name).toEqual({ from: 'Third', to: 'Second' });
});

test('without a retention time, entries are kept', async ({ app }) => {
  await app.create(categoryFactory);
  expect((await entriesAfter(app, 40_000)).total).toBe(1);
});
