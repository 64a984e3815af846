// Node runs TypeScript everywhere but under node_modules, so the package ships JavaScript.
import { execSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
for (const step of ['tsc -p tsconfig.build.json', 'node scripts/build-server.ts', 'node scripts/build-admin.ts'])
  execSync(step, { stdio: ['ignore', 2, 2] });
for (const file of [
  'swagger-ui.css',
  'swagger-ui-bundle.js',
  'swagger-ui-bundle.js.LICENSE.txt',
  'LICENSE',
  'NOTICE',
]) {
  cpSync(`node_modules/swagger-ui-dist/${file}`, `dist/swagger-ui/${file}`);
}
