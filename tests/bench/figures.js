/** With BENCH_SMOKE=1, `peers`, `postgres` and `scale` run on tiny catalogs, to show that they work. Their figures mean nothing. */
export const isSmokeTest = Boolean(process.env.BENCH_SMOKE);
export const repeats = (times) => (isSmokeTest ? 1 : times);

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export async function medianOf(times, measure) {
  const values = [];
  for (let turn = 0; turn < repeats(times); turn++) values.push(await measure(turn));
  return median(values);
}

/** A shared machine's speed drifts, so the contenders take turns, and each gets the median of its own. */
export async function mediansInTurn(times, contenders, measure) {
  const values = contenders.map(() => []);
  for (let turn = 0; turn < repeats(times); turn++) {
    for (const [at, contender] of contenders.entries()) values[at].push(await measure(contender, turn));
  }
  return values.map(median);
}

export async function msOf(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
export const shown = (value, unit = '') => `${digits.format(value)}${unit === '×' ? '' : ' '}${unit}`.trim();

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export const verdict = (target, isMet) => `${target}: ${isMet ? 'met' : '**missed**'}`;
