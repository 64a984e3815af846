import { expect, test } from 'vitest';
import { axeViolations, startShop } from './admin.ts';

const desktop = { width: 1360, height: 900 };
const phone = { width: 390, height: 844 };

/** Gives records to lists that the demo leaves empty. */
async function fillGaps({ api, server }) {
  const add = (path, type, attributes) => api('POST', path, { type, attributes });
  await api('POST', '/bulk-edits/tags', { attributes: { all: true, mode: 'add', tags: ['checked'] } });
  await add('/synonyms', 'synonyms', { words: ['couch', 'settee'] });
  await add('/api-keys', 'apiKeys', { name: 'Till', role: 'editor' });
  await add('/webhooks', 'webhooks', { url: `${server.url}/health`, events: ['*'], active: false });
}

/** The function that it returns resolves once the page has no request under way and nothing left to draw. */
function watchRequests(page) {
  const pending = new Set();
  let ended = 0;
  page.on('request', (request) => pending.add(request));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => {
      pending.delete(request);
      ended++;
    });
  const isDrawn = async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return document.querySelector('main h1') !== null && !document.querySelector('main .spinner-border');
  };
  async function isSettled() {
    const before = ended;
    return (await page.evaluate(isDrawn)) && pending.size === 0 && ended === before;
  }
  return () => expect.poll(isSettled, { timeout: 30_000, interval: 20 }).toBe(true);
}

/** Opens each navigation entry, with its first record and its form for a new one, and gives what is wrong. */
async function walk({ api }, { page, user }, { language, setting, audited }) {
  await api('PATCH', `/users/${user.id}`, { type: 'users', id: user.id, attributes: { language: setting } });
  await page.setViewportSize(desktop);
  await page.reload();
  await page.locator(`html[lang=${language}] nav a`).first().waitFor();
  const settled = watchRequests(page);
  const linksIn = (part) => page.locator(`${part} a`).evaluateAll((links) => links.map((link) => link.pathname));
  const faults = [];

  async function check(path) {
    const former = await page.locator('main h1').elementHandle();
    // The router follows the history, which spares loading the admin for each screen.
    await page.evaluate((to) => {
      history.pushState(null, '', to);
      dispatchEvent(new PopStateEvent('popstate'));
    }, path);
    await former.waitForElementState('hidden');
    for (const size of [desktop, phone]) {
      await page.setViewportSize(size);
      await settled();
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      if (width > size.width) faults.push(`${path} is ${width} wide on a screen of ${size.width}`);
      for (const { id, nodes } of size === audited ? await axeViolations(page) : [])
        faults.push(`${path} ${id}: ${nodes[0].html}`);
    }
  }

  const entries = await linksIn('nav.navigation');
  const opened = [];
  for (const entry of entries) {
    await check(entry);
    const below = (await linksIn('main')).filter((path) => path.startsWith(`${entry}/`) && entry !== '/admin');
    const isForm = (path) => path.endsWith('/new');
    for (const path of [below.find(isForm), below.find((one) => !isForm(one))].filter(Boolean)) {
      await check(path);
      opened.push(path);
    }
  }
  await check('/admin/profile');

  expect(entries).toEqual(expect.arrayContaining(['/admin/products', '/admin/stock-levels', '/admin/users']));
  expect(opened.length).toBeGreaterThan(entries.length);
  return faults.map((fault) => `${language} ${fault}`);
}

test('every screen of the demo is accessible and fits a phone, in English and Russian', {
  timeout: 600_000,
}, async () => {
  const shop = await startShop({ args: ['--demo'], env: { SHELFLINE_WEBHOOKS_ALLOW_PRIVATE: 'true' } });
  await fillGaps(shop);
  const admin = await shop.open('admin', { at: '/admin/profile', reducedMotion: 'reduce' });
  // Axe is slow, so each language takes it at one width. Russian has the longer words.
  const english = await walk(shop, admin, { language: 'en', setting: 'en_us', audited: desktop });
  const russian = await walk(shop, admin, { language: 'ru', setting: 'ru_ru', audited: phone });
  expect([...english, ...russian]).toEqual([]);
});
