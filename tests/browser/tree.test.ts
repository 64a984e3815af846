import { expect, test } from 'vitest';
import { expectAccessible, startShop } from './admin.ts';

const eventually = (read) => expect.poll(read, { timeout: 20_000 });

test('categories are moved by keyboard, by drag and from a dialog', async () => {
  const { api, open } = await startShop();
  const ids = {};
  for (const [name, parent] of [['Home'], ['Garden'], ['Toys'], ['Kitchen', 'Home'], ['Crêpe pans', 'Kitchen']]) {
    const relationships = { parent: { data: parent ? { type: 'categories', id: ids[parent] } : null } };
    ids[name] = (await api('POST', '/categories', { type: 'categories', attributes: { name }, relationships })).id;
  }
  const categories = { data: [{ type: 'categories', id: ids.Kitchen }] };
  await api('POST', '/products', { type: 'products', attributes: { name: 'Pan' }, relationships: { categories } });

  const outline = (nodes) =>
    nodes.map(({ name, children }) => (children.length ? `${name}(${outline(children)})` : name)).join(' ');
  const stored = async () => outline((await api('GET', '/categories/tree')).map(({ attributes }) => attributes));
  const { page } = await open('editor', { refusals: [404] });
  const row = (name) => page.getByRole('treeitem', { name });
  const shown = () => page.locator('.tree-title').allTextContents();
  async function press(...keys) {
    for (const key of keys) await page.getByRole('tree').press(key);
  }

  await page.goto('/admin/categories');
  await eventually(shown).toEqual(['Home', 'Garden', 'Toys']);
  await eventually(() => row('Home').textContent()).toContain('1 (Products)');
  await expectAccessible(page);

  await press('End', 'Shift+ArrowUp', 'Shift+ArrowRight', 'Shift+ArrowUp');
  await page.getByText('Moved Toys to place 1 in Home.').waitFor();
  await eventually(stored).toBe('Home(Toys Kitchen(Crêpe pans)) Garden');
  await press('Shift+ArrowLeft');
  await eventually(stored).toBe('Home(Kitchen(Crêpe pans)) Toys Garden');

  await row('Home').dragTo(row('Kitchen'));
  await row('Garden').dragTo(row('Home'), { targetPosition: { x: 200, y: 3 } });
  await eventually(stored).toBe('Garden Home(Kitchen(Crêpe pans)) Toys');
  await row('Toys').dragTo(row('Garden'));
  await eventually(stored).toBe('Garden(Toys) Home(Kitchen(Crêpe pans))');
  await row('Toys').dragTo(row('Kitchen'), { targetPosition: { x: 200, y: 37 } });
  await eventually(stored).toBe('Garden Home(Kitchen(Crêpe pans) Toys)');

  await page.getByRole('searchbox', { name: 'Find by name' }).fill('crepe');
  await eventually(shown).toEqual(['Home', 'Kitchen', 'Crêpe pans']);
  await page.getByRole('searchbox', { name: 'Find by name' }).fill('');

  await page.setViewportSize({ width: 390, height: 800 });
  await page.getByRole('button', { name: 'Move Kitchen to…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'Top level' }).check();
  expect(await dialog.getByRole('radio', { name: /Kitchen/ }).count()).toBe(0);
  await dialog.getByLabel('Place').selectOption({ label: 'After “Garden”' });
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Move' }).click();
  await eventually(stored).toBe('Garden Kitchen(Crêpe pans) Home(Toys)');

  // The page still shows a category that someone else has deleted.
  await page.reload();
  await eventually(shown).toEqual(['Garden', 'Kitchen', 'Home']);
  await api('DELETE', `/categories/${ids.Garden}`);
  await press('ArrowDown', 'Shift+ArrowRight');
  await page.getByText('The move of Kitchen was undone.').waitFor();
  await page.getByText(ids.Garden).waitFor();
  await eventually(shown).toEqual(['Kitchen', 'Home']);

  const { page: viewer } = await open('viewer');
  await viewer.goto('/admin/categories');
  await viewer.getByRole('treeitem', { name: 'Home' }).waitFor();
  expect(
    await viewer
      .getByRole('tree')
      .getByLabel(/^(Move|Add)/)
      .count(),
  ).toBe(0);
  expect(await viewer.locator('[role=treeitem][draggable=true]').count()).toBe(0);
});
