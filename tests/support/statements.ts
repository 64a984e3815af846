import { CreateCategory, CreateProduct } from 'shelfline/contracts';

/** The statements of a read that no remembered count or subtree helps. It adds a category and a draft to the store. */
export async function unaidedStatementsOf(app, read) {
  await app.command(CreateCategory, { name: 'Unrelated' });
  await app.command(CreateProduct, { name: 'Unrelated' });
  return app.statementsOf(read);
}
