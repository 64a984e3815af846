import { appOn } from '../app/app.ts';
import { fillWithDemo } from '../app/demo.ts';
import { apiRoot } from '../http/jsonapi/model.ts';
import { stopRequested } from './signals.ts';
import type { Toolbox } from './toolbox.ts';

export function addServe({ program, plan, withKernel }: Toolbox): void {
  program
    .command('serve')
    .description('migrate the store, then serve it')
    .option('--demo', 'fill an empty store with sample data')
    .action(({ demo }: { demo?: boolean }) =>
      withKernel(async (kernel) => {
        const stop = stopRequested();
        if (demo && !(await fillWithDemo(kernel, plan.blueprint)))
          console.error('The store is not empty, so no sample data was added.');

        const app = appOn(kernel, plan);
        try {
          const { url, notices } = await app.serve();
          console.log(
            [...notices, `The admin is at ${url}/admin`, `Shelfline is listening on ${url}${apiRoot}`].join('\n'),
          );
          kernel.log.info({ signal: await stop }, 'shutting down');
        } finally {
          // Requests that wait behind an import are answered before their connections are closed.
          kernel.store.driver.beginShutdown();
          await app.close();
        }
      }),
    );
}
