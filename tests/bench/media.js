// Uploads photos of 12 megapixels and asks for their renditions, while a shopper looks a product up.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, openAsBlob, writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import sharp from 'sharp';
import { median, mediansInTurn, msOf, printTable, shown, verdict } from './figures.js';
import { adminKey, scratch, shelflineOn, startServer } from './processes.js';

const authorization = `Bearer ${adminKey}`;
const clients = 6;

/** Broad shapes under grain, so that the file weighs what a phone's does. Each is a JPEG with a rotation tag. */
async function writePhotos(count) {
  const noise = (width, height, sigma) =>
    sharp({ create: { width, height, channels: 3, noise: { type: 'gaussian', mean: 128, sigma } } });
  const grain = await noise(1000, 1000, 9).png().toBuffer();
  const paths = [];
  for (let number = 0; number < count; number++) {
    paths.push(join(scratch, `photo-${number}.jpg`));
    await sharp(await noise(120, 90, 50).png().toBuffer())
      .resize(4000, 3000)
      .composite([{ input: grain, tile: true, blend: 'overlay' }])
      .withMetadata({ orientation: number % 2 ? 6 : 1 })
      .jpeg({ quality: 92 })
      .toFile(paths[number]);
  }
  return paths;
}

async function fetched(url, request) {
  const response = await fetch(url, request);
  if (!response.ok) throw new Error(`${url} gave ${response.status}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

async function lookupMsDuring(url, work) {
  const times = [];
  let isWorking = true;
  const look = async () => {
    for (; isWorking; await pause(10)) times.push(await msOf(() => fetched(url)));
  };
  await Promise.all([look(), work().finally(() => (isWorking = false))]);
  return median(times);
}

/** Gives the pictures' records. Each client uploads a photo, then asks for its full size and all its widths at once. */
async function bringIn(api, photos) {
  const waiting = photos.values();
  const pictures = [];
  const client = async () => {
    for (const path of waiting) {
      const request = { method: 'POST', headers: { authorization }, body: await openAsBlob(path) };
      const { attributes } = JSON.parse(await fetched(`${api}/media`, request)).data;
      const urls = [attributes.url, ...attributes.srcset.split(', ').map((source) => source.split(' ')[0])];
      pictures.push({ size: attributes.size, urls: urls.map((url) => new URL(url, api).href) });
      await Promise.all(pictures.at(-1).urls.map((url) => fetched(url)));
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  return pictures;
}

/** Over 8 connections. */
async function rateOf({ url, paths }) {
  const agent = new Agent({ keepAlive: true });
  const started = performance.now();
  let count = 0;
  const ask = async () => {
    while (performance.now() - started < 3000) {
      const [response] = await once(get(url + paths[count++ % paths.length], { agent }), 'response');
      assert.equal(response.statusCode, 200);
      await once(response.resume(), 'end');
    }
  };
  await Promise.all(Array.from({ length: 8 }, ask));
  agent.destroy();
  return (count * 1000) / (performance.now() - started);
}

/** Both servers are asked for the same files, in turn. */
async function ratesOf(server, urls) {
  const folder = join(scratch, 'static');
  mkdirSync(folder, { recursive: true });
  let bytes = 0;
  for (const [at, url] of urls.entries()) {
    const content = await fetched(url);
    bytes += content.length;
    writeFileSync(join(folder, `${at}.webp`), content);
  }
  const peer = await startServer(process.execPath, [join(import.meta.dirname, 'static-files.js'), folder]);
  const contenders = [
    { url: server.url, paths: urls.map((url) => new URL(url).pathname) },
    { url: peer.url, paths: urls.map((_, at) => `/${at}.webp`) },
  ];
  const [ours, theirs] = await mediansInTurn(3, contenders, rateOf);
  await peer.stop();
  return [
    shown(bytes / urls.length / 1000, 'kB'),
    shown(ours),
    shown(theirs),
    shown(ours / theirs, '×'),
    verdict('0.8×', ours >= 0.8 * theirs),
  ];
}

export async function media(count) {
  const photos = await writePhotos(count);
  const store = join(scratch, 'media.sqlite');
  const server = await shelflineOn(store).serve();
  const api = `${server.url}/api/v1`;
  await fetched(`${api}/products`, {
    method: 'POST',
    headers: { authorization, 'content-type': 'application/json' },
    body: JSON.stringify({ data: { type: 'products', attributes: { name: 'Mug', status: 'published' } } }),
  });
  const lookup = `${api}/products/by-slug/mug`;
  for (let turn = 0; turn < 2000; turn++) await fetched(lookup);
  const idleMs = await lookupMsDuring(lookup, () => pause(3000));

  let pictures;
  const started = performance.now();
  const busyMs = await lookupMsDuring(lookup, async () => {
    pictures = await bringIn(api, photos);
  });
  const seconds = (performance.now() - started) / 1000;
  const peakMb = server.peakMb();
  printTable(
    `${count} photos of 12 megapixels and ${shown(median(pictures.map(({ size }) => size)) / 1e6, 'MB')}, from ${clients} clients`,
    ['Measure', 'Result', 'Target'],
    [
      [`Uploading, and making ${pictures[0].urls.length} renditions of each`, shown(seconds, 's'), ''],
      ['Peak memory', shown(peakMb, 'MB'), verdict('under 500 MB', peakMb < 500)],
      ['Median product lookup, idle', shown(idleMs, 'ms'), ''],
      ['Median product lookup, meanwhile', shown(busyMs, 'ms'), verdict('within 3×', busyMs <= 3 * idleMs)],
    ],
  );

  const ofWidth = (width) => pictures.map(({ urls }) => urls.find((url) => url.endsWith(`/${width}.webp`)));
  const rows = [];
  for (const width of [320, 1280]) rows.push([`${width} wide`, ...(await ratesOf(server, ofWidth(width)))]);
  await server.stop();
  const uncached = await shelflineOn(store, { SHELFLINE_MEDIA_CACHE_BYTES: '0' }).serve();
  const moved = ofWidth(320).map((url) => url.replace(server.url, uncached.url));
  rows.push(['320 wide, with no memory cache', ...(await ratesOf(uncached, moved))]);
  await uncached.stop();
  printTable(
    'Stored renditions a second',
    ['Renditions', 'Size', 'Shelfline', '@fastify/static', 'Ratio', 'Target'],
    rows,
  );
}
