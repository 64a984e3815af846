// A decoder that shrinks may never read a file's last rows, and that of GIF takes a cut for the animation's end.
// So these follow a file's blocks to its end mark. Anything may come after that, as the video of a motion photo does.

import type { Format } from './formats.ts';

function jpegEnds(bytes: Buffer): boolean {
  const startOfScan = 0xda;
  // The segments before the picture's data are skipped, since they may hold a whole thumbnail.
  for (let at = 2; at + 4 <= bytes.length; ) {
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) at++;
    else if (marker === startOfScan) return bytes.includes('ffd9', at, 'hex');
    else at += 2 + bytes.readUInt16BE(at + 2);
  }
  return false;
}

function pngEnds(bytes: Buffer): boolean {
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at))
    if (bytes.toString('latin1', at + 4, at + 8) === 'IEND') return true;
  return false;
}

function gifEnds(bytes: Buffer): boolean {
  const [extension, frame, trailer] = [0x21, 0x2c, 0x3b];
  const paletteBytes = (flags = 0) => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let at = 13 + paletteBytes(bytes[10]);
  while (at < bytes.length && bytes[at] !== trailer) {
    if (bytes[at] === extension) at += 2;
    else if (bytes[at] === frame) at += 11 + paletteBytes(bytes[at + 9]);
    for (let size = bytes[at++]; size; size = bytes[at++]) at += size;
  }
  return at < bytes.length;
}

/** The decoders of WebP and AVIF read the whole file, and refuse a short one themselves. */
const checks: Partial<Record<Format, (bytes: Buffer) => boolean>> = { jpg: jpegEnds, png: pngEnds, gif: gifEnds };

export const isCutShort = (bytes: Buffer, format: Format): boolean => checks[format]?.(bytes) === false;
