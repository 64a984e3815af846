// A read of 100,000 records needs megabytes of arrays, and asking the system for them takes as long as the read itself.
// Reads are synchronous, so they can all use one buffer in turn.

let buffer = new ArrayBuffer(0);
let used = 0;

interface ArrayType<Values> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Values;
  new (buffer: ArrayBuffer, offset: number, length: number): Values;
}

/** An array of zeros that lasts until `withScratch` returns. */
export function scratch<Values extends { fill(value: number): Values }>(
  Type: ArrayType<Values>,
  length: number,
): Values {
  const offset = used;
  used += Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8) * 8;
  return used > buffer.byteLength ? new Type(length) : new Type(buffer, offset, length).fill(0);
}

const maxBytes = 64 * 2 ** 20;

/** The work must be synchronous, and must keep none of its scratch arrays. */
export function withScratch<T>(work: () => T): T {
  const before = used;
  try {
    return work();
  } finally {
    if (before === 0 && used > buffer.byteLength && used < maxBytes) buffer = new ArrayBuffer(Math.ceil(used * 1.25));
    used = before;
  }
}
