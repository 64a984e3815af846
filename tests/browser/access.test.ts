import { expect, test } from 'vitest';
import { expectAccessible, expectNothingCutOff, password, startShop } from './admin.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });
const heading = (page, name) => page.getByRole('heading', { name, exact: true, level: 1 }).waitFor();

test('an admin signs in, makes a key that is shown once, reads the log, and signs out', async () => {
  const { server, api, open } = await startShop({ env: { SHELFLINE_WEBHOOKS_ALLOW_PRIVATE: 'true' } });
  // No refusal is allowed for: a signed-out visit logs no error.
  const { page, email } = await open('admin', { signedIn: false });

  await page.goto('/admin/api-keys');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(password);
  await expectAccessible(page);
  await button(page, 'Sign in').click();
  await heading(page, 'API keys');

  await link(page, 'Add').click();
  await heading(page, 'New API key');
  await page.getByLabel('Name').fill('Storefront');
  await page.getByLabel('Role').selectOption({ label: 'Viewer' });
  await button(page, 'Create').click();
  const key = await page.getByRole('dialog').getByRole('textbox').inputValue();
  expect((await fetch(`${server.url}/api/v1/users`, { headers: { authorization: `Bearer ${key}` } })).status).toBe(200);
  await expectNothingCutOff(page.getByRole('dialog').getByRole('textbox'));
  await button(page, 'Copy').click();
  await button(page, 'Copied').waitFor();
  await expectAccessible(page);
  await button(page, 'Done').click();
  await heading(page, 'Storefront');
  expect(await page.content()).not.toContain(key);

  const attributes = { url: `${server.url}/health`, events: ['*'], active: false };
  const webhook = await api('POST', '/webhooks', { type: 'webhooks', attributes });
  await page.goto(`/admin/webhooks/${webhook.id}`);
  await button(page, 'Rotate the secret').click();
  await button(page.getByRole('dialog'), 'Rotate the secret').click();
  const secret = await page.getByRole('dialog', { name: 'Signing secret' }).getByRole('textbox').inputValue();
  expect(secret).toHaveLength(webhook.attributes.secret.length);
  expect(secret).not.toBe(webhook.attributes.secret);

  await page.goto('/admin/audit-entries');
  await link(page, 'Storefront').waitFor();
  await expectAccessible(page);
  await link(page, 'Storefront').click();
  await heading(page, 'Storefront');
  expect(await page.getByRole('table').innerText()).toContain('Storefront');
  await expectAccessible(page);

  await button(page, 'The admin').click();
  await button(page, 'Sign out').click();
  await heading(page, 'Sign in');
});

test('a viewer is offered nothing but reading, and markup in a name stays text', async () => {
  const { api, open } = await startShop();
  const name = '<img src=x onerror="console.error(1)">';
  await api('POST', '/products', { type: 'products', attributes: { name, brand: name, price: '5' } });
  const gone = await api('POST', '/products', { type: 'products', attributes: { name: 'Gone' } });
  await api('DELETE', `/products/${gone.id}`);
  const { page } = await open('viewer', { viewport: { width: 390, height: 800 } });
  const main = page.getByRole('main');
  const offers = main
    .getByRole('button', { name: /Save|Delete|Restore|Add/ })
    .or(main.getByRole('link', { name: /Add|Import/ }))
    .or(main.getByRole('checkbox'))
    .or(main.getByRole('textbox'));

  await link(page, name).waitFor();
  expect(await offers.count()).toBe(0);
  await link(page, 'Trash').click();
  await page.getByText('Gone').waitFor();
  expect(await offers.count()).toBe(0);

  await link(page, 'List').click();
  await link(page, name).click();
  await heading(page, name);
  await page.getByRole('table').first().waitFor();
  expect(await offers.count()).toBe(0);
  expect(await page.locator('img[src=x]').count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(page);

  await button(page, 'Menu').click();
  const menu = page.getByRole('dialog', { name: 'Menu' });
  await link(menu, 'Posts').waitFor();
  expect(await menu.getByRole('link', { name: /Users|API keys|Webhooks/ }).count()).toBe(0);
  await expectAccessible(page);

  for (const path of ['/admin/products/new', '/admin/api-keys', '/admin/no/such/page']) {
    await page.goto(path);
    await heading(page, 'Not found');
  }
});

test('without the users domain, the sign-in page says so', async () => {
  const { server, browser } = await startShop({ env: { SHELFLINE_DISABLE: 'users,blog,reminders' } });
  const page = await browser.newPage();
  await page.goto(`${server.url}/admin`);
  expect(await page.getByRole('alert').innerText()).toContain('without its users domain');
  expect(await page.getByRole('textbox').count()).toBe(0);
});
