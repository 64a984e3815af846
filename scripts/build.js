// Node runs TypeScript everywhere but under node_modules, so the package ships JavaScript.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';

// The admin's build knows whether it is current. That matters with a git URL, for which npm runs this script twice.
for (const name of existsSync('dist') ? readdirSync('dist') : []) {
  if (name !== 'admin') rmSync(`dist/${name}`, { recursive: true });
}
for (const step of ['tsc -p tsconfig.build.json', 'node scripts/build-server.ts', 'node scripts/build-admin.ts'])
  execSync(step, { stdio: ['ignore', 2, 2] });
