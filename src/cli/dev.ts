import type { Command } from 'commander';

export function addDev(program: Command): void {
  program
    .command('dev')
    .description('serve with readable logs, and restart when the code or the settings change')
    .option('--demo', 'fill an empty store with sample data')
    .action(async ({ demo = false }: { demo?: boolean }) => {
      const { supervise } = await import('./dev/supervisor.ts');
      await supervise({ demo });
    });
}
