import assert from 'node:assert/strict';
import { openConnection } from './connection.js';
import { isSmokeTest, median, repeats } from './figures.js';

const connections = 8;
/** In each round. They are parsed once the clock has stopped. */
const checkedInFull = 50;

/**
 * Sends requests over 8 connections, spread evenly over the URLs, until the time is up and the last has been answered.
 * `next` gives a request: its `bytes`, a `marker` that a right answer holds, and a `check` of the whole answer.
 */
async function runRound({ urls, next }, seconds) {
  const open = await Promise.all(
    Array.from({ length: connections }, (_, at) => openConnection(urls[at % urls.length])),
  );
  const [times, kept] = [[], []];
  const [started, cpuBefore] = [performance.now(), process.cpuUsage()];
  async function keepAsking(connection) {
    for (let now = performance.now(); now < started + seconds * 1000; ) {
      const request = next();
      const { status, body } = await connection.send(request.bytes);
      const sent = now;
      now = performance.now();
      times.push(now - sent);
      if (status !== 200 || !body.includes(request.marker))
        throw new Error(`${request.bytes}\ngot ${status}, without ${request.marker}: ${body.subarray(0, 1000)}`);
      if (kept.length < checkedInFull) kept.push([request, Buffer.from(body)]);
    }
  }
  await Promise.all(open.map(keepAsking));
  const ms = performance.now() - started;
  const { user, system } = process.cpuUsage(cpuBefore);
  for (const connection of open) connection.close();
  for (const [request, body] of kept) {
    const answer = JSON.parse(body);
    assert.equal(answer.errors, undefined);
    request.check(answer);
  }
  return { rate: (times.length * 1000) / ms, times, clientShare: (user + system) / 1000 / ms };
}

/**
 * The contenders take turns, since a shared machine's speed drifts. Each gets the median of its rates, the percentiles
 * of all its times in ms, and the share of a core that the load generator took.
 */
export async function loadInTurn(contenders, { warmUps, rounds, seconds }) {
  const results = contenders.map(() => []);
  for (let round = -repeats(warmUps); round < repeats(rounds); round++) {
    for (const [at, contender] of contenders.entries()) {
      const result = await runRound(contender, isSmokeTest ? 0.5 : seconds);
      if (round >= 0) results[at].push(result);
    }
  }
  return results.map((own) => {
    const times = Float64Array.from(own.flatMap((result) => result.times)).sort();
    return {
      rate: median(own.map(({ rate }) => rate)),
      clientShare: median(own.map(({ clientShare }) => clientShare)),
      requests: times.length,
      median: times[Math.floor(times.length / 2)],
      p99: times[Math.ceil(times.length * 0.99) - 1],
    };
  });
}
