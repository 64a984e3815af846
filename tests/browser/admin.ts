import { accessSync, constants, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { serve } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

export const password = 'a long enough password';
const adminKey = 'a-key-that-is-long-enough-to-pass';
const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map((name) => `--disable-${name}`);
export const grayImage =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="#ccc"/></svg>';

function findChromium() {
  // The headless shell has the same engine without the windows around it, and costs far less to start.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  const found = names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
  if (!found) throw new Error('The browser tests need chromium on the PATH');
  return found;
}

export async function launchChromium() {
  const browser = await chromium.launch({ executablePath: findChromium(), args: quiet });
  onTestFinished(() => browser.close());
  return browser;
}

/** A real server. `api` sends a request with every permission, and `open` gives a page that is signed in with a role. */
export async function startShop({ cwd = scratchFolder(), env = {}, ...options } = {}) {
  const [server, browser] = await Promise.all([
    serve({ cwd, env: { SHELFLINE_ADMIN_KEY: adminKey, SHELFLINE_LOG_LEVEL: 'warn', ...env }, ...options }),
    launchChromium(),
  ]);

  async function api(method, path, data = undefined) {
    const headers = { authorization: `Bearer ${adminKey}`, 'content-type': 'application/json' };
    const response = await fetch(`${server.url}/api/v1${path}`, {
      method,
      headers,
      body: data && JSON.stringify({ data }),
    });
    const text = await response.text();
    expect(response.ok, `${method} ${path}: ${text}`).toBe(true);
    return text ? JSON.parse(text).data : undefined;
  }

  /** The test fails on any console error but the browser's own note of a status in `refusals`, which the test provokes. */
  async function open(role, { signedIn = true, refusals = [], at = '/admin/products', ...contextOptions } = {}) {
    const email = `${role}@shop.test`;
    const [known] = await api('GET', `/users?filter[email]=${email}`);
    const user =
      known ??
      (await api('POST', '/users', { type: 'users', attributes: { name: `The ${role}`, email, role, password } }));
    const context = await browser.newContext({
      baseURL: server.url,
      viewport: { width: 1360, height: 900 },
      ...contextOptions,
    });
    const faults = [];
    // Nothing leaves the machine: a shop's images are answered here, and any other outside request is a fault.
    await context.route(
      (url) => url.origin !== server.url,
      (route) => {
        if (route.request().resourceType() !== 'image') faults.push(`Asked outside for ${route.request().url()}`);
        return route.fulfill({ contentType: 'image/svg+xml', body: grayImage });
      },
    );
    if (signedIn)
      expect((await context.request.post('/api/v1/session', { data: { email, password } })).ok()).toBe(true);

    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('console', (message) => {
      const provoked = refusals.some((status) => message.text().includes(`responded with a status of ${status}`));
      if (message.type() === 'error' && !provoked) faults.push(message.text());
    });
    onTestFinished(() => expect(faults).toEqual([]));
    await page.goto(at);
    return { page, user, email };
  }

  return { server, browser, cwd, api, open };
}

export async function axeViolations(page) {
  await page.evaluate(axeSource);
  return (await page.evaluate(() => globalThis.axe.run())).violations;
}

/** Fails if axe finds anything serious on the page as it stands. */
export async function expectAccessible(page) {
  const violations = await axeViolations(page);
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
}

export async function expectNothingCutOff(locator) {
  const hidden = (box) => ({ across: box.scrollWidth - box.clientWidth, down: box.scrollHeight - box.clientHeight });
  expect(await locator.evaluate(hidden)).toEqual({ across: 0, down: 0 });
}
