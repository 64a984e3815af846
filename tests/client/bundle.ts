import { build } from 'rolldown';
import { repository } from '../support/processes.ts';

/** The client, as a storefront's bundler would take it. */
export async function bundleClient() {
  const { output } = await build({
    input: 'shelfline/client',
    cwd: repository,
    platform: 'browser',
    resolve: { conditionNames: ['shelfline-source', 'browser', 'import'] },
    write: false,
    output: { minify: true },
  });
  return output[0];
}
