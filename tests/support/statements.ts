import { CreateCategory } from 'shelfline/contracts';

/** The statements of a read once the read models are current, and just after a commit. It adds a category to the store. */
export async function unaidedStatementsOf(app, read) {
  await read();
  await app.command(CreateCategory, { name: 'Unrelated' });
  return app.statementsOf(read);
}
