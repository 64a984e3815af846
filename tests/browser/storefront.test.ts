import { createClient } from 'shelfline/client';
import { expect, test } from 'vitest';
import { serve } from '../support/processes.ts';
import { scratchFolder, scratchSqlite } from '../support/scratch.ts';
import { launchChromium } from './admin.ts';
import { countCalls, expectFlawless, freeAddress, openPage, startStorefront } from './storefront.ts';

const desktop = { viewport: { width: 1280, height: 900 } };
const phone = { viewport: { width: 360, height: 740 } };
const key = 'a-key-that-is-long-enough-to-pass';

async function follow(page, name, within = page) {
  await Promise.all([page.waitForEvent('load'), within.getByRole('link', { name }).first().click()]);
}

async function choose(page, menu, name) {
  await page.locator('summary', { hasText: menu }).click();
  await follow(page, name);
}

const textOf = (page, selector) => page.locator(selector).first().innerText();
const namesOn = (page) => page.locator('.products strong').allInnerTexts();

async function filterBy(page, name) {
  if (page.viewportSize().width < 800) await page.locator('.filters > summary').click();
  await follow(page, name, page.locator('.filters'));
}

async function walkToVariant(page, check) {
  expect(await textOf(page, 'h1')).toBe('Results for “clothing”');
  expect(await namesOn(page)).toHaveLength(6);
  await check(page);

  await filterBy(page, /^M\s*\d/);
  expect(await namesOn(page)).toHaveLength(3);
  await filterBy(page, /^Navy/);
  expect((await namesOn(page)).sort()).toEqual(['Heavyweight T-Shirt', 'Merino Crew Sweater']);
  if (page.viewportSize().width < 800) await page.locator('.filters > summary').click();
  await check(page);
  await page.getByLabel('From', { exact: true }).fill('30');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Apply' }).click()]);
  expect(await namesOn(page)).toEqual(['Merino Crew Sweater']);

  await follow(page, 'Merino Crew Sweater');
  await follow(page, /^L$/);
  await follow(page, /^Navy$/);
  expect(await page.locator('#options [aria-current]').allInnerTexts()).toEqual(['Navy', 'L']);
  expect(await textOf(page, '.stock')).toContain('TOP-102-7');
  expect(await textOf(page, '.price')).toMatch(/^\$69\.00.*\$89\.00$/s);
  const picture = page.locator('.slides img').first();
  expect(await picture.getAttribute('alt')).toContain('navy');
  expect(await picture.evaluate((image) => image.decode().then(() => image.currentSrc))).toMatch(/\/\d+\.webp$/);
  await check(page);
}

// The first run on a machine installs and builds the example.
test('a shopper gets from a mistyped search to a variant of the demo', { timeout: 600_000 }, async () => {
  const url = await freeAddress();
  await startStorefront(url, { SHELFLINE_PORT: '0', SHELFLINE_DATABASE: scratchSqlite() });
  const browser = await launchChromium();

  for (const screen of [desktop, phone]) {
    const page = await openPage(browser, url, screen);
    await page.goto('/');
    const box = page.getByRole('combobox', { name: 'Search' });
    await box.fill('sweter');
    await page.getByRole('option', { name: /Merino Crew Sweater\s*\$69\.00/ }).waitFor();
    await expectFlawless(page);
    await box.fill('clothng');
    await page.getByRole('option', { name: /Clothing\s*Category/ }).waitFor();
    await box.press('ArrowDown');
    await Promise.all([page.waitForEvent('load'), box.press('Enter')]);
    await walkToVariant(page, expectFlawless);

    await choose(page, 'Language', 'Deutsch');
    expect(page.url()).toContain('/de/products/merinopullover-mit-rundhals?variant=');
    await choose(page, 'Währung', 'EUR');
    expect(await page.locator('#options [aria-current]').allInnerTexts()).toEqual(['Marine', 'L']);
    expect(await textOf(page, '.price')).toMatch(/^63,90\s€/);
    await follow(page, 'Kleidung');
    expect(await textOf(page, '.products')).toMatch(/63,90\s€/);
    await expectFlawless(page);

    for (const path of ['/blog', '/blog/choosing-a-light-to-read-by', '/search?q=zzzzzz', '/de/nowhere']) {
      await page.goto(path);
      await expectFlawless(page);
    }
  }

  const plain = await openPage(browser, url, { ...phone, javaScriptEnabled: false });
  await plain.goto('/');
  await plain.getByRole('searchbox').fill('clothng');
  await Promise.all([plain.waitForEvent('load'), plain.getByRole('button', { name: 'Search' }).click()]);
  await walkToVariant(plain, () => {});
});

/** A server of one's own. `read` fails if a page takes more than three calls. */
async function ownShop(args = [], settings = {}) {
  const url = await freeAddress();
  const env = { SHELFLINE_ADMIN_KEY: key, SHELFLINE_LOG_LEVEL: 'warn', SHELFLINE_STOREFRONT_URL: url };
  const server = await serve({ args, cwd: scratchFolder(), env: { ...env, ...settings } });
  const api = await countCalls(server.url);
  await startStorefront(url, { SHELFLINE_URL: api.url });

  async function read(path, status = 200) {
    api.calls.length = 0;
    const response = await fetch(url + path, { redirect: 'manual' });
    const html = await response.text();
    expect(response.status, path).toBe(status);
    expect(api.calls.length, `${path}: ${api.calls}`).toBeLessThanOrEqual(3);
    return { html, headers: response.headers, calls: api.calls.length };
  }
  return { url, server, read, staff: createClient({ url: server.url, key }) };
}

test('each page takes at most three calls, and says where else it is', async () => {
  const { url, read, staff } = await ownShop(['--demo']);
  expect((await read('/')).calls).toBe(3);
  for (const path of ['/de', '/de/', '/products?page=2', '/search?q=lamp', '/suggestions?q=la', '/blog?tag=Care'])
    await read(path);
  await read('/de/categories/kleidung?option.Farbe=Marine&currency=EUR&sort=cheapest&min=x&page=-1');
  await read('/de/blog/das-richtige-licht-zum-lesen');
  for (const path of ['/nowhere', '/fr/blog', '/en/blog', '/de/x/blog', '/products/linen-summer-shirt', '/blog/none'])
    expect((await read(path, 404)).html).toMatch(/not on our shelves|nicht im Regal/);

  const { html } = await read('/products/pebble-speaker?currency=EUR');
  expect(html).toContain(`<link rel="canonical" href="${url}/products/pebble-speaker">`);
  expect(html).toContain(`hreflang="de" href="${url}/de/products/lautsprecher-pebble"`);
  const described = JSON.parse(/ld\+json">(.*?)<\/script>/s.exec(html)[1]);
  expect(described.hasVariant[0].offers.priceCurrency).toBe('EUR');

  await staff.products.update((await staff.products.bySlug('slow-bread')).id, { slug: 'bread' });
  for (const [from, to] of [
    ['/products/slow-bread?variant=1', '/products/bread?variant=1'],
    ['/de/categories/books', '/de/categories/buecher'],
    ['/de/blog/choosing-a-light-to-read-by', '/de/blog/das-richtige-licht-zum-lesen'],
  ])
    expect((await read(from, 301)).headers.get('location')).toBe(to);

  await read('/other.xml', 404);
  expect((await read('/robots.txt')).html).toContain(`Sitemap: ${url}/sitemap.xml`);
  expect((await read('/sitemap.xml')).html).toContain(`<loc>${url}/products/bread</loc>`);
});

test('a preview link shows a draft, and is never stored', async () => {
  const { url, read, staff } = await ownShop();
  for (const draft of [
    await staff.products.create({ name: 'Secret' }),
    await staff.posts.create({ title: 'Secret' }),
  ]) {
    const document = { data: { attributes: { recordType: draft.type, recordId: draft.id } } };
    const { data } = await (await staff.request('POST', '/previews', { document })).json();
    const path = data.attributes.storefrontUrl.replace(url, '');

    const { html, headers } = await read(path);
    expect(html).toMatch(/<h1[^>]*>Secret</);
    expect(headers.get('cache-control')).toBe('no-store');
    await read(path.split('?')[0], 404);
    await read(path.slice(0, -4), 404);
  }
});

test('a post opens in a shop that has disabled related products', async () => {
  const { read, staff } = await ownShop([], { SHELFLINE_DISABLE: 'relatedProducts' });
  await staff.posts.create({ title: 'Alone', published: true });

  expect((await read('/blog/alone')).html).toMatch(/<h1[^>]*>Alone</);
  await read('/blog/none', 404);
});

test('a plain import has one language, no blog, many categories and few pictures', async () => {
  const { url, server, read, staff } = await ownShop();
  await read('/');
  const numbers = (length) => Array.from({ length }, (_, index) => index);
  const categories = await staff.operations((op) =>
    numbers(200).map((n) => op.create('categories', { name: `Shelf ${n}` })),
  );
  const status = 'published';
  const images = [{ url: 'https://pictures.test/a.jpg' }, { url: 'https://pictures.test/b.jpg' }];
  await staff.products.create({ name: '<b>Bare</b>', slug: 'bare', status, categories });
  const sock = await staff.products.create({ name: 'Sock', status, images, categories: categories.slice(0, 1) });
  const variants = await staff.operations((op) =>
    numbers(150).map((n) =>
      op.create('variants', {
        product: sock.id,
        price: n + 1,
        options: { COLOR: n % 2 ? 'Dark Blue' : 'Ecru', Size: `${n >> 1}` },
      }),
    ),
  );

  const { html } = await read('/');
  expect(html).toContain('&lt;b&gt;Bare');
  expect(html).not.toMatch(/\/blog|hreflang|currency=/);
  expect((await read(`/products/sock?variant=${variants[149].id}&currency=EUR`)).html).toContain('$150.00');
  await read('/de', 404);

  const page = await openPage(await launchChromium(), url, phone);
  for (const path of ['/', '/products/bare', '/products/sock', '/categories/shelf-0?option.COLOR=Dark+Blue']) {
    await page.goto(path);
    await expectFlawless(page);
  }
  expect(await namesOn(page)).toEqual(['Sock']);

  await server.stop();
  expect((await page.goto('/')).status()).toBe(500);
  expect(await textOf(page, 'main')).toContain('cannot be reached');
  await expectFlawless(page);
});
