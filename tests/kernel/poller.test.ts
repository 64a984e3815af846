import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { appOn, openKernel } from '../../src/app/app.ts';
import { planFrom } from '../../src/app/blueprint.ts';
import { Poller } from '../../src/kernel/poller.ts';
import { AddNote, NoteAdded, neighbour, notes } from '../support/notes.ts';
import { scratchDatabase } from '../support/scratch.ts';

const builtIn = (await planFrom({}, {})).blueprint.registry.known.map(({ name }) => name);

afterEach(() => void vi.useRealTimers());

async function start(...others) {
  const domains = [notes, ...others];
  const plan = await planFrom({ database: scratchDatabase(), domains, disable: builtIn, logLevel: 'silent' }, {});
  const kernel = await openKernel(plan);
  onTestFinished(() => kernel.close());
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });
  return { ...appOn(kernel, plan), kernel };
}

/** A poller on a real store, which it takes for one on a database server. `wakes` has the second of each wake. */
async function polling(app, { hearsOthers = true, jobs = [] } = {}) {
  const { bus, store, clock, log } = app.kernel;
  const wakes = { polls: [], subscriber: [], ...Object.fromEntries(jobs.map(({ name }) => [name, []])) };
  let second = 0;
  let announce;
  let asked;
  const worker = (name) => ({ wake: () => wakes[name].push(second) });
  const watched = {
    driver: {
      watchCommits(onCommit) {
        announce = onCommit;
        return { hearsOthers };
      },
    },
    all(statement) {
      wakes.polls.push(second);
      asked = store.all(statement);
      return asked;
    },
  };
  const dispatchers = new Map([['neighbour.hear', worker('subscriber')]]);
  const schedulers = jobs.map((job) => ({ job, ...worker(job.name) }));
  const poller = new Poller(dispatchers, schedulers, { bus, store: watched, clock, log });
  onTestFinished(() => poller.stop());
  const settled = () => asked.then(() => new Promise(setImmediate));
  await settled();
  return {
    wakes,
    announce() {
      announce();
      return settled();
    },
    async pass(seconds) {
      for (const end = second + seconds; second < end; await settled()) {
        second++;
        vi.advanceTimersByTime(1000);
      }
    },
  };
}

const hearing = (run) => neighbour(({ subscribe }) => ({ subscribers: [subscribe('hear', [NoteAdded], run)] }));

test.for([
  [true, [0, 5, 10], [0, 5, 10]],
  [false, [0, 2, 4, 6, 8, 10], [0, 6]],
])('an idle server asks seldom (notifications: %s)', async ([hearsOthers, polls, asked]) => {
  const jobs = [{ name: 'asked', onlyIf: () => false }];
  const { wakes, pass } = await polling(await start(), { hearsOthers, jobs });
  await pass(10);
  expect(wakes).toEqual({ polls, asked, subscriber: [] });
});

test("another instance's commit is looked at at once, and a burst of them once a second", async () => {
  const app = await start(hearing(() => undefined));
  const { wakes, pass, announce } = await polling(app, { jobs: [{ name: 'asked', onlyIf: () => false }] });
  await pass(2);

  await app.command(AddNote, { text: 'news' });
  for (let commits = 0; commits < 3; commits++) await announce();
  await app.kernel.drain();
  await pass(3);

  expect(wakes).toEqual({ polls: [0, 2, 3], asked: [0, 2, 3], subscriber: [2] });
});

test('a retry is started in the second in which it is due, and not for the deliveries behind it', async () => {
  const app = await start(hearing(() => Promise.reject(new Error('Not yet'))));
  const about = await app.command(AddNote, { text: 'first' });
  await app.command(AddNote, { text: 'second', about });
  await app.kernel.drain();

  const { wakes, pass } = await polling(app);
  await pass(1);
  expect(wakes).toEqual({ polls: [0, 1], subscriber: [1] });
});

test('a job is started in the second in which it is due', async () => {
  const app = await start(neighbour(({ job }) => ({ jobs: [job('often', 7, () => undefined)] })));
  await app.kernel.runDueJobs();

  const { wakes, pass } = await polling(app, { jobs: [{ name: 'neighbour.often' }] });
  await pass(7);
  expect(wakes).toEqual({ polls: [0, 5, 7], subscriber: [], 'neighbour.often': [7] });
});
