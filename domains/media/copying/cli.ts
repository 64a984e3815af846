import { setTimeout as pause } from 'node:timers/promises';
import type { App, Cli } from 'shelfline';
import { GetMediaCopiesByIds, ListMediaCopies, type MediaCopy, QueueMediaCopy } from 'shelfline/contracts';
import { runCopy } from './run-copy.ts';

const eraseLine = '\r\x1b[K';

const figuresOf = ({ copied, failed, recordsUpdated, recordsChecked }: MediaCopy) =>
  `Pictures copied: ${copied}, failed: ${failed}. Records updated: ${recordsUpdated}, checked: ${recordsChecked}`;

function summaryOf(copy: MediaCopy): string {
  const lines = copy.failures.map(
    ({ url, reason, record }) => `  ${url ?? `${record.type}/${record.id}`}: ${reason}\n`,
  );
  return `${figuresOf(copy)}\n${lines.join('')}`;
}

/** Runs the copy, or waits while a server on the same store does. */
async function finish(app: App, queued: MediaCopy): Promise<MediaCopy> {
  const { stderr } = process;
  const latest = async () => (await app.query(GetMediaCopiesByIds, { ids: [queued.id] }))[0] ?? queued;
  const show = (copy: MediaCopy) =>
    stderr.write(
      stderr.isTTY ? eraseLine + figuresOf(copy).slice(0, (stderr.columns || 80) - 1) : `${figuresOf(copy)}\n`,
    );
  const timer = setInterval(() => latest().then(show, () => undefined), stderr.isTTY ? 250 : 10_000);
  try {
    for (;;) {
      await runCopy(queued.id, app);
      const copy = await latest();
      if (copy.finishedAt) return copy;
      await pause(500);
    }
  } finally {
    clearInterval(timer);
    if (stderr.isTTY) stderr.write(eraseLine);
  }
}

export function addCopy(media: Cli['program'], { program, withApp }: Cli): void {
  media
    .command('copy')
    .description('copy outside pictures into the shop, and point the records at the copies')
    .option('--json', 'print the report as JSON')
    .action(({ json }: { readonly json?: boolean }) =>
      withApp(async (app) => {
        const copy = await finish(app, await app.command(QueueMediaCopy, {}));
        process.stdout.write(json ? `${JSON.stringify(copy, null, 2)}\n` : summaryOf(copy));
        if (copy.failed > 0) process.exitCode = 1;
      }),
    );

  // An import only queues its copy, and there may be no server to run it.
  program.hook('postAction', async (_program, action) => {
    const { copyImages, dryRun, json } = action.opts();
    if (!copyImages || dryRun || process.exitCode) return;
    await withApp(async (app) => {
      const { items } = await app.query(ListMediaCopies, {});
      const imports = items.filter(({ scope }) => scope === 'import');
      for (const copy of imports.filter(({ finishedAt }, index) => index === 0 || !finishedAt).toReversed())
        (json ? process.stderr : process.stdout).write(summaryOf(await finish(app, copy)));
    });
  });
}
