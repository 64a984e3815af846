import { describeAttached } from '../http/descriptions/attached.ts';
import { tableOf } from '../toolkit/table.ts';
import type { Toolbox } from './toolbox.ts';

export function addRoutes({ program, plan }: Toolbox): void {
  program
    .command('routes')
    .description('list every HTTP route')
    .option('--json', 'print JSON')
    .option('--attached', 'list the attributes that domains attach to resources, with their types and access')
    .action(({ json, attached }: { json?: boolean; attached?: boolean }) => {
      if (attached) {
        const attributes = describeAttached(plan.blueprint.api.models);
        const rows = attributes.map((row) => ({
          ...row,
          write: row.write ?? 'read-only',
          filters: row.filters.join(' ') || null,
        }));
        return console.log(json ? JSON.stringify(attributes, null, 2) : tableOf(rows));
      }
      const routes = plan.blueprint.api.routes.map(({ method, path, name, domain, permission }) => ({
        method,
        path,
        name,
        domain,
        permission: permission.name,
      }));
      console.log(json ? JSON.stringify(routes, null, 2) : tableOf(routes));
    });
}
