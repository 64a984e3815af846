// It opens no browser, but is in this project because it builds the example storefront.
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { launch, repository } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freeAddress } from './storefront.ts';

/** A clone with no store and no `.env`. It has its own storefront to build, since another test may be building the repository's. */
function freshClone() {
  const clone = scratchFolder();
  const copied = ['scripts', 'examples'];
  const filter = (path) => !['node_modules', 'dist', '.astro'].includes(basename(path));
  for (const name of readdirSync(repository)) {
    if (copied.includes(name)) cpSync(join(repository, name), join(clone, name), { recursive: true, filter });
    else if (!['data', '.env', '.git'].includes(name)) symlinkSync(join(repository, name), join(clone, name));
  }
  const modules = 'examples/storefront/node_modules';
  if (existsSync(join(repository, modules, '.package-lock.json')))
    symlinkSync(join(repository, modules), join(clone, modules));
  return clone;
}

/** Starts a server, and checks that it prints the lines that are shown. In those, `…` stands for any text. */
async function expectServer(command, shown, options) {
  const { child, output, ended } = launch('bash', ['-c', command], { ...options, group: true });
  await new Promise((resolve, reject) => {
    child.stdout.on('data', () => /listening on .*\n/.test(output.stdout) && resolve());
    ended.then(({ stdout, stderr }) => reject(new Error(`${command} ended: ${stdout}${stderr}`)));
  });
  for (const line of shown.trim().split('\n'))
    expect(output.stdout).toMatch(new RegExp(line.split('…').map(RegExp.escape).join('.+')));
}

async function expectOutput(command, shown, options) {
  const { status, stdout, stderr } = await launch('bash', ['-eo', 'pipefail', '-c', command], options).ended;
  expect({ status, stdout }, command + stderr).toEqual({ status: 0, stdout: shown });
}

/** A line that links to a page quotes, as code, what the page says. */
async function expectPage(url, line) {
  const response = await fetch(url);
  const html = await response.text();
  expect(response.status, url).toBe(200);
  for (const [, quoted] of line.matchAll(/`(.+?)`/g)) expect(html, url).toContain(quoted);
}

test('the commands of the tutorial print what it shows, and lead to the pages that it describes', async () => {
  const [api, storefront] = await Promise.all([freeAddress(), freeAddress()]);
  const env = { SHELFLINE_PORT: new URL(api).port, PORT: new URL(storefront).port, NO_COLOR: '1' };
  const options = { cwd: freshClone(), env };
  const page = readFileSync(join(repository, 'docs/tutorial.md'), 'utf8')
    .replaceAll('http://127.0.0.1:3000', api)
    .replaceAll('http://127.0.0.1:4321', storefront);

  // A step is a command with the output that follows it, or a line with a link to the storefront.
  const commandStep = '^```sh\\n([^`]+)```(?:(?:(?!```)[^])*```text\\n([^`]+)```)?';
  const pageStep = `^.*<(${RegExp.escape(storefront)}.*?)>.*$`;
  const steps = [...page.matchAll(new RegExp(`${commandStep}|${pageStep}`, 'gm'))];
  expect(steps.filter(([, command]) => command)).toHaveLength(page.match(/^```sh$/gm).length);
  expect(steps.filter(([, , shown]) => shown)).toHaveLength(page.match(/^```text$/gm).length);
  expect(steps.at(-1)[0]).toContain('Sold out');

  for (const [line, command, shown = '', url] of steps) {
    if (url) await expectPage(url, line);
    else if (/\bnpm (start|run storefront)$/m.test(command)) await expectServer(command, shown, options);
    else await expectOutput(command, shown, options);
  }
});
