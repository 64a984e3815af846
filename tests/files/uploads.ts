import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { expect } from 'vitest';

/** Uploads a picture that differs for each number. */
export async function upload(server, number) {
  const background = { r: number % 256, g: number >> 8, b: 90 };
  const bytes = await sharp({ create: { width: 60, height: 40, channels: 3, background } })
    .png()
    .toBuffer();
  return server.send('POST', `media?fileName=${number}.png`, bytes, { 'content-type': 'image/png' });
}

/** Uploads from three clients until `isOver`, or until the server is gone. Gives the ids that were acknowledged. */
export async function keepUploading(server, isOver) {
  const ids = [];
  let sent = 1000;
  const client = async () => {
    while (!isOver(ids.length)) {
      const answer = await upload(server, sent++).catch(() => undefined);
      if (!answer) return;
      expect(answer.status).toBe(201);
      ids.push(answer.body.data.id);
    }
  };
  await Promise.all([client(), client(), client()]);
  return ids;
}

/** Expects every picture in the library to have its original, byte for byte. Gives the records. */
export async function expectOriginals(server, files) {
  const records = [];
  for (let next = 'media?page[size]=100'; next; ) {
    const { body } = await server.get(next);
    records.push(...body.data);
    next = body.links.next;
  }
  for (const { attributes } of records) {
    const bytes = await files.read(`media/originals/${attributes.hash}`);
    expect(bytes && createHash('sha256').update(bytes).digest('hex')).toBe(attributes.hash);
  }
  return records;
}

export async function pictureFrom(server, { attributes }) {
  const response = await fetch(server.url + new URL(attributes.url, server.url).pathname);
  return { status: response.status, bytes: Buffer.from(await response.arrayBuffer()) };
}
