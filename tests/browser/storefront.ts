import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { launch, repository } from '../support/processes.ts';
import { axeViolations, grayImage } from './admin.ts';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** The API has to be told the storefront's address before either starts. */
export async function freeAddress() {
  const server = createServer();
  const url = await listen(server);
  await once(server.close(), 'close');
  return url;
}

/** Runs the one command, which installs and builds whatever is missing. */
export function startStorefront(url, env) {
  const options = { cwd: repository, env: { PORT: new URL(url).port, ...env }, group: true };
  const { child, output, ended } = launch('npm', ['run', 'storefront'], options);
  return new Promise((resolve, reject) => {
    child.stdout.on('data', () => output.stdout.includes('Server listening on') && resolve(output));
    ended.then(({ stdout, stderr }) => reject(new Error(`The storefront ended: ${stdout}${stderr}`)));
  });
}

/** Stands before the API, and notes each call but those for pictures. */
export async function countCalls(target) {
  const calls = [];
  const server = createServer((incoming, outgoing) => {
    const { url, method, headers } = incoming;
    if (!url.includes('/media/files/')) calls.push(url);
    const passed = request(target + url, { method, headers }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
    );
    passed.on('error', () => outgoing.destroy()).end();
  });
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: await listen(server), calls };
}

/** A shopper's page. The test fails on an error in a script, and on any outside request but a shop's own pictures. */
export async function openPage(browser, baseURL, options) {
  const context = await browser.newContext({ baseURL, ...options });
  const faults = [];
  await context.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => {
      if (!route.request().url().startsWith('https://pictures.test/')) faults.push(route.request().url());
      return route.fulfill({ contentType: 'image/svg+xml', body: grayImage });
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(String(error)));
  onTestFinished(() => expect(faults).toEqual([]));
  return page;
}

/** No violation of any weight, and nothing wider than the screen. */
export async function expectFlawless(page) {
  await page.waitForLoadState();
  const violations = await axeViolations(page);
  expect(violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
  const excess = await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth);
  expect(excess, page.url()).toBe(0);
}
