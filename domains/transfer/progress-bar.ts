import type { WriteStream } from 'node:tty';
import type { ImportProgress } from 'shelfline/contracts';
import { count } from './summary.ts';

const redrawMs = 100;
const eraseLine = '\r\x1b[K';

function lineOf({ stage, done, total }: ImportProgress, seconds: number, width: number): string {
  const verb = stage === 'reading' ? 'Preparing' : 'Importing';
  if (!total) return stage === 'reading' ? `Reading the file  ${seconds}s` : `${verb}  ${count(done)}  ${seconds}s`;
  if (stage === 'reading' && done === total) return `Waiting to save  ${seconds}s`;
  const percent = String(Math.floor((100 * done) / total)).padStart(3);
  const figures = `${percent}%  ${count(done).padStart(count(total).length)} of ${count(total)}  ${seconds}s`;
  const cells = Math.min(30, width - figures.length - 11);
  if (cells < 5) return figures;
  return `${verb} ${'█'.repeat(Math.floor((cells * done) / total)).padEnd(cells, '░')} ${figures}`;
}

/** Shows the work's progress on one line, which it leaves blank. It writes nothing unless the stream is a terminal. */
export async function withProgressBar<T>(
  stream: WriteStream,
  work: (onProgress: (progress: ImportProgress) => void) => Promise<T>,
): Promise<T> {
  if (!stream.isTTY || process.env.TERM === 'dumb') return work(() => undefined);
  const started = performance.now();
  let latest: ImportProgress = { stage: 'reading', done: 0, total: null };

  const timer = setInterval(() => {
    // A line that wraps could not be erased.
    const width = (stream.columns || 80) - 1;
    const seconds = Math.floor((performance.now() - started) / 1000);
    const line = lineOf(latest, seconds, width);
    stream.write(eraseLine + line.slice(0, width));
  }, redrawMs);
  // The signal is raised again, and ends the process as it would have. The database rolls an open transaction back.
  const interrupt = () => {
    stream.write(`${eraseLine}Interrupted. An unfinished import writes nothing.\n`);
    process.kill(process.pid, 'SIGINT');
  };
  process.once('SIGINT', interrupt);

  try {
    return await work((progress) => {
      latest = progress;
    });
  } finally {
    clearInterval(timer);
    process.off('SIGINT', interrupt);
    stream.write(eraseLine);
  }
}
