import '../require-node.ts';
import { Command } from 'commander';
import { appOn, openKernel } from '../app/app.ts';
import { planFromProject } from '../app/blueprint.ts';
import { version } from '../kernel/package.ts';
import { codeOf, writeFaultOf } from '../kernel/write-faults.ts';
import { addAdminKey } from './admin-key.ts';
import { addBackup } from './backup.ts';
import { addCopy } from './copy.ts';
import { reportImports } from './dev/imports.ts';
import { addDev } from './dev.ts';
import { addDomains } from './domains.ts';
import { addEvents } from './events.ts';
import { addNew } from './new.ts';
import { addRoutes } from './routes.ts';
import { addServe } from './serve.ts';
import type { Toolbox } from './toolbox.ts';

async function run(): Promise<void> {
  const program = new Command('shelfline')
    .description('A headless product catalog and blog server')
    .version(version)
    .showHelpAfterError('Run with --help to see the usage.');
  addDev(program);
  // `dev` must start even when the project's code does not load.
  if (process.argv[2] !== 'dev') await addProjectCommands(program);
  await program.parseAsync();
}

async function addProjectCommands(program: Command): Promise<void> {
  reportImports();
  const plan = await planFromProject({ demo: process.argv[2] === 'serve' && process.argv.includes('--demo') });
  const withKernel: Toolbox['withKernel'] = async (work) => {
    const kernel = await openKernel(plan);
    await work(kernel).finally(() => kernel.close());
  };
  const toolbox: Toolbox = {
    program,
    plan,
    withKernel,
    withApp: (work) => withKernel((kernel) => work(appOn(kernel, plan))),
  };

  addServe(toolbox);
  for (const domain of plan.blueprint.registry.domains) domain.cli?.({ program, withApp: toolbox.withApp });
  addRoutes(toolbox);
  addDomains(toolbox);
  addEvents(toolbox);
  addBackup(toolbox);
  addCopy(toolbox);
  addAdminKey(toolbox);
  addNew(toolbox);
}

let lastReport: unknown;

function fail(error: unknown): void {
  const isBug = error instanceof TypeError || error instanceof ReferenceError || error instanceof SyntaxError;
  const inFull = isBug || !(error instanceof Error) || process.env.SHELFLINE_LOG_LEVEL === 'debug';
  const report = inFull ? error : error.message;
  // A failed write to standard output is heard both from the stream and from the command.
  if (report !== lastReport) console.error('shelfline:', report);
  lastReport = report;
  process.exitCode = 1;
}

// A reader such as `head` may close the pipe early. That is its choice, and no error.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE')
    fail(new Error(`Cannot write to standard output: ${writeFaultOf(error) ?? error.message}`));
});
// There is nowhere left to report this one.
process.stderr.on('error', () => undefined);

await run().catch(fail);
