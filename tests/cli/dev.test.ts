import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readable } from '../../src/cli/dev/readable-log.ts';
import { launch, launcher } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

function developing(files) {
  const cwd = join(scratchFolder(), 'project');
  function write(path, text) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  for (const [path, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) write(path, text);
  const running = launch(process.execPath, [launcher, 'dev'], { cwd, env: { SHELFLINE_PORT: '0' } });
  const read = { stdout: 0, stderr: 0 };

  /** Waits for output that follows what was last waited for. */
  async function next(stream, pattern) {
    for (;;) {
      const found = pattern.exec(running.output[stream].slice(read[stream]));
      if (found) {
        read[stream] += found.index + found[0].length;
        return found[1];
      }
      await once(running.child[stream], 'data');
    }
  }
  return { ...running, write, next, url: () => next('stdout', /listening on (http:\/\/[^/]+)\//) };
}

const isRunning = (url) => fetch(`${url}/health`).then(Boolean, () => false);

test('it outlives a syntax error, and restarts for the config, .env, a new domain and an outside import', async () => {
  const dev = developing({
    'shelfline.config.ts': 'export default {',
    'domains/.keep': '',
    '../outside.json': '"first"',
  });
  await dev.next('stderr', /shelfline\.config\.ts.*will start again/s);

  dev.write('shelfline.config.ts', "export default { domains: ['./domains'] };");
  const first = await dev.url();
  await fetch(`${first}/api/v1/products`);
  await dev.next('stderr', /^\d\d:\d\d:\d\d info +GET \/api\/v1\/products 200 [\d.]+ ms/m);

  dev.write('notes.txt', 'not code');
  dev.write('tests/a.test.ts', '');
  dev.write('.env', 'SHELFLINE_DISABLE=blog');
  expect((await fetch(`${await dev.url()}/api/v1/posts`)).status).toBe(404);
  expect(dev.output.stderr).toContain('Restarting: .env changed.');
  expect(await isRunning(first)).toBe(false);

  dev.write(
    'domains/notes/index.ts',
    `import word from '../../../outside.json' with { type: 'json' };
    export default { name: 'notes', onServe: { run: () => 'The word is ' + word } };`,
  );
  await dev.next('stdout', /The word is first/);
  dev.write('../outside.json', '"second"');
  await dev.next('stdout', /The word is second/);
  const last = await dev.url();

  dev.child.kill('SIGINT');
  expect((await dev.ended).status).toBe(0);
  expect(await isRunning(last)).toBe(false);
});

test('the server does not outlive a killed watcher', async () => {
  const dev = developing({});
  const url = await dev.url();

  dev.child.kill('SIGKILL');

  await expect.poll(() => isRunning(url), { timeout: 30_000 }).toBe(false);
});

test('a log line shows its fields and its stack, and no control character', () => {
  const err = { stack: 'Error: No luck\n  at work' };
  const entry = {
    level: 'error',
    time: '2030-01-01T10:00:00Z',
    domain: 'notes',
    msg: 'failed\u001b[2J',
    tries: 2,
    err,
  };

  expect(readable(JSON.stringify(entry))).toContain(
    '[notes] failed\\x1b[2J tries=2\n    Error: No luck\n      at work',
  );
  expect(readable('{"plain": true}')).toBe('{"plain": true}');
});
