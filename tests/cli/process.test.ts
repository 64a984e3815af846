import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { reportsTuning, tuned } from '../support/tuning.ts';

function projectWith(config) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'shelfline.config.mjs'), config);
  return cwd;
}

test('a server runs with its heap tuned, unless the user tunes it', async () => {
  const cwd = projectWith(reportsTuning);

  expect((await serve({ cwd })).output.stdout).toMatch(tuned);
  const own = await serve({ cwd, env: { NODE_OPTIONS: '--max-semi-space-size=32' } });
  expect(own.output.stdout).toContain('tuning: []');
});

test('log lines that wait to be written are not lost when the process crashes', async () => {
  // The crash comes after the request's line is logged, and before the turn of the event loop ends.
  const cwd = projectWith(`
    import { subscribe } from 'node:diagnostics_channel';
    subscribe('http.server.request.start', () => setImmediate(() => { throw new Error('A crash'); }));
    export default {};`);
  const server = await serve({ cwd });

  // Compression would put the answer off to a later turn.
  await fetch(`${server.url}/api/v1`, { headers: { 'accept-encoding': 'identity' } }).catch(() => undefined);

  const { status, stderr } = await server.ended;
  expect(status).toBe(1);
  expect(stderr).toContain('"url":"/api/v1","status":200');
});
