import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

/** A project that depends on Shelfline, and has one domain of one file. */
export function projectWith(domain, source) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(repository, join(cwd, 'node_modules/shelfline'));
  mkdirSync(join(cwd, 'domains', domain), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');
  writeFileSync(join(cwd, 'shelfline.config.ts'), "export default { domains: ['./domains'] };");
  writeFileSync(join(cwd, 'domains', domain, 'index.ts'), source);
  return cwd;
}
