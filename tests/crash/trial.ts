import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { ProductCreated } from 'shelfline/contracts';
import { expect } from 'vitest';
import { runSql, scratchFolder } from '../support/scratch.ts';
import { eventually, fileOf, receiveWebhooks, shopOn } from '../support/shop.ts';
import { events, Ledger } from './ledger.ts';
import { readModelFaults } from './read-model.ts';
import { keepBatching, keepEditing, seeded } from './writers.ts';

export const rounds = Number(process.env.SHELFLINE_CRASH_ROUNDS ?? 4);
export const timeout = 240_000 + rounds * 30_000;
export const firstSeed = Number(process.env.SHELFLINE_CRASH_SEED ?? 1);

const kindsOfWrite = ['edits', 'batches', 'adjustments', 'uploads'];
/** More than the importer saves in one batch. */
const rows = 120;

/** Its uploads go to a folder that the checks can read. */
export function shopForTrial(database) {
  const filesFolder = scratchFolder();
  return { ...shopOn(database, { SHELFLINE_FILES_FOLDER: filesFolder }), filesFolder };
}

/** Rounds of writes that end in a crash, and the ledger of what they were told. */
export async function startTrial(shop, first, seed = firstSeed) {
  const ledger = new Ledger(shop);
  // Neighbouring seeds would start with nearly the same numbers.
  const random = seeded(Math.imul(seed, 2_654_435_761));
  await receiveWebhooks(first, events, (body) => ledger.hear(body));
  await ledger.stock.open(first);

  const adjusting = (client) => ledger.stock.keepAdjusting(client);
  const uploading = (client) => ledger.pictures.keepUploading(client);
  const clients = [keepEditing, keepEditing, keepBatching, adjusting, adjusting, uploading];

  /** Resolves once the file is accepted, or with `awaitsSaving` once the import has got as far as saving. */
  async function importOverHttp(server, tag, awaitsSaving) {
    const entry = { tag, rows };
    ledger.imports.push(entry);
    const answer = await server.send('POST', `imports?source=${tag}`, fileOf(tag, rows)).catch(() => undefined);
    if (!answer || answer.status === 503) return;
    expect(answer.status).toBe(202);
    entry.id = answer.body.data.id;
    if (!awaitsSaving) return;
    await eventually(async () => {
      const { status, progress } = (await server.get(`imports/${entry.id}`)).body.data.attributes;
      expect(progress?.stage === 'saving' || !['queued', 'running'].includes(status)).toBe(true);
    }, 10);
  }

  /** Resolves once the command has prepared its last product and is about to save. An earlier kill would prove nothing. */
  async function startCliImport(tag) {
    const [delayMs, isSpared] = [random(80), random(4) === 0];
    const entry = { tag, rows };
    ledger.imports.push(entry);
    const { child, output, ended } = shop.import(tag, rows, { SHELFLINE_LOG_LEVEL: 'debug' });
    while (output.stderr.split(`"${ProductCreated.name}"`).length <= rows && child.exitCode === null)
      await Promise.race([once(child.stderr, 'data'), ended]);

    async function end() {
      if (!isSpared) await pause(delayMs).then(() => child.kill('SIGKILL'));
      const { status, signal, stderr } = await ended;
      entry.wasKilled = signal === 'SIGKILL';
      if (entry.wasKilled) return;
      expect(status, stderr.slice(-500)).toBe(0);
      entry.status = 'succeeded';
    }
    return { ended: end() };
  }

  return {
    ledger,

    /** Loads the servers, and calls `crash` at a random moment. Counting writes gives a slow machine as hard a round. */
    async round(number, servers, crash) {
      const tag = `import${number}`;
      const [before, target] = [{ ...ledger.figures }, 10 + random(40)];
      const importsOverHttp = number % 4 === 1;
      const awaited = number === 1 ? 'saving' : ['nothing', 'acceptance', 'saving', 'saving'][random(4)];
      const delayMs = random(importsOverHttp && awaited === 'saving' ? 20 : 200);
      const cli = number % 8 === 4 ? await startCliImport(tag) : undefined;

      const stop = new AbortController();
      let hasStopped = false;
      const writing = clients.map((keepWriting, at) =>
        keepWriting({
          server: servers[(at + number) % servers.length],
          ledger,
          prefix: `r${number}w${at}`,
          random: seeded(random(2 ** 32)),
          signal: stop.signal,
        }).finally(() => {
          hasStopped = true;
        }),
      );
      function isLoaded() {
        const counts = kindsOfWrite.map((kind) => ledger.figures[kind] - before[kind]);
        return counts.every((count) => count > 0) && counts.reduce((sum, count) => sum + count) >= target;
      }
      async function crashInTime() {
        while (!isLoaded() && !hasStopped) await pause(5);
        const upload = importsOverHttp ? importOverHttp(servers[0], tag, awaited === 'saving') : undefined;
        if (awaited !== 'nothing') await upload;
        await Promise.all([upload, pause(delayMs).then(crash)]);
      }
      await Promise.all([...writing, cli?.ended, crashInTime().finally(() => stop.abort())]);
    },

    /** The ledger is checked on the first server, and the read model on each. */
    async checkRestart(servers, number) {
      const faults = await ledger.faultsAfterRestart(servers[0]);
      faults.push(...(await readModelFaults(shop.database, servers, number)));
      expect(faults, `round ${number}, seed ${seed}`).toEqual([]);
    },

    /** Waits for as long as deliveries are being made, then checks the whole run. */
    async checkAtRest(servers) {
      const backlog = async () => (await runSql(shop.database, 'select count(*) as n from kernel_deliveries'))[0].n;
      const state = async () => ({ backlog: await backlog(), heard: ledger.heard.size });
      for (let last = await state(); last.backlog > 0 || ledger.unheard().length > 0; last = await state()) {
        const moved = eventually(async () => expect(await state()).not.toEqual(last));
        if ((await moved.catch(() => 'stuck')) === 'stuck') break;
        await pause(200);
      }
      const faults = [...(await ledger.faultsAtRest(servers[0])), ...(await readModelFaults(shop.database, servers))];
      expect(faults.slice(0, 20), `seed ${seed}`).toEqual([]);
    },
  };
}
