import { Option } from 'commander';
import type { MigrationOptions } from './new/migration.ts';
import type { Toolbox } from './toolbox.ts';

export function addNew({ program, plan }: Toolbox): void {
  const command = program.command('new').description('write the code of a domain or a migration');

  command
    .command('domain')
    .description('write a contract, a domain and its test')
    .argument('<name>', 'what it holds, such as reviews or gift-cards')
    .action(async (name: string) => {
      const { newDomain } = await import('./new/domain.ts');
      console.log((await newDomain(name, plan.blueprint)).join('\n'));
    });

  command
    .command('migration')
    .description("write a domain's next migration from its entities")
    .argument('<domain>', "the domain's name")
    .argument('[name]', 'what it does, such as add-rating', 'update')
    .option('--rename <old=new...>', 'keep the data of a renamed column (table.old=new) or table (old=new)')
    .option('--drop', 'allow it to drop columns, with their data')
    .addOption(new Option('--empty', 'write one to fill in by hand').conflicts(['rename', 'drop']))
    .action(async (domain: string, name: string, options: MigrationOptions) => {
      const { newMigration } = await import('./new/migration.ts');
      console.log((await newMigration(domain, name, options, plan.blueprint.registry.known)).join('\n'));
    });
}
