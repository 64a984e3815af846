// Runs the suite on a PostgreSQL server that lasts as long as the run. Arguments go to vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { startCluster } from './postgres-cluster.ts';

const root = join(import.meta.dirname, '..');

// A signal ends the tests and not this process, which has the server to remove.
const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());

const cluster = await startCluster();
try {
  const args = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--project', 'main', ...process.argv.slice(2)];
  const env = { ...process.env, SHELFLINE_TEST_POSTGRES: cluster.url, SHELFLINE_TEST_KEEP_SCHEMAS: '1' };
  const tests = spawn(process.execPath, args, { cwd: root, env, stdio: 'inherit', signal: interruption.signal });
  const [status] = await once(tests, 'exit');
  process.exitCode = status ?? 1;
} catch (error) {
  if (!interruption.signal.aborted) throw error;
  process.exitCode = 130;
} finally {
  await cluster.remove();
}
