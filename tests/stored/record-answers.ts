// Has a released version write a made-up shop, and keeps its store, its export and its answers in `answers/`:
//   node tests/stored/record-answers.ts <a checkout of that version>
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { backUp } from '../../src/kernel/database/backup.ts';
import { answerOf, staffKey } from './answer.ts';
import { writeShop } from './sample-shop.ts';

const checkout = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const cwd = mkdtempSync(join(tmpdir(), 'shelfline-'));
const database = join(cwd, 'store.db');
const server = spawn(process.execPath, [join(checkout, 'bin/shelfline.js'), 'serve'], {
  cwd,
  stdio: ['ignore', 'pipe', 'inherit'],
  env: {
    SHELFLINE_DATABASE: database,
    SHELFLINE_ADMIN_KEY: staffKey,
    SHELFLINE_PORT: '0',
    SHELFLINE_RATE_LIMIT: '0',
    SHELFLINE_LOG_LEVEL: 'warn',
  },
});

const answers = [];
try {
  const [greeting] = await once(server.stdout, 'data');
  const [url] = /http:\/\/[^/\s]+/.exec(String(greeting));
  for (const path of await writeShop(url)) {
    for (const asStaff of [false, true]) answers.push({ path, asStaff, answer: await answerOf(url, path, asStaff) });
  }
} finally {
  server.kill();
  await once(server, 'close');
}

// What a release has left is never written again.
const keep = (ending, content) =>
  writeFileSync(join(import.meta.dirname, 'answers', `${version}.${ending}.gz`), gzipSync(content), { flag: 'wx' });
await backUp(database, join(cwd, 'copy.db'));
keep('db', readFileSync(join(cwd, 'copy.db')));
keep('json', JSON.stringify(answers));
const exporting = [join(checkout, 'bin/shelfline.js'), 'export'];
keep('csv', execFileSync(process.execPath, exporting, { cwd, env: { SHELFLINE_DATABASE: database } }));
rmSync(cwd, { recursive: true });
