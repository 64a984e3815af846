import { scratch } from '../scratch.ts';

// A set of records is an array with a 1 or a 0 for each slot.

export function slotsIn(marks: Uint8Array): Int32Array {
  const { length } = marks;
  const slots = scratch(Int32Array, length + 1);
  let count = 0;
  for (let slot = 0; slot < length; slot++) {
    slots[count] = slot;
    count += marks[slot] as number;
  }
  return slots.subarray(0, count);
}

export function intersect(marks: Uint8Array, others: Uint8Array): Uint8Array {
  const { length } = marks;
  const both = scratch(Uint8Array, length);
  for (let slot = 0; slot < length; slot++) both[slot] = (marks[slot] as number) & (others[slot] as number);
  return both;
}

/** For a scratch array, which can be read four slots at a time. */
export function sizeOf(marks: Uint8Array): number {
  const words = new Int32Array(marks.buffer, marks.byteOffset, marks.length >> 2);
  const { length } = words;
  let size = 0;
  for (let at = 0; at < length; at++) size += Math.imul(words[at] as number, 0x01010101) >>> 24;
  for (let slot = length * 4; slot < marks.length; slot++) size += marks[slot] as number;
  return size;
}

const smallestGap = 32;

/** Stretches that cover every 1, as pairs of a start and an end. Only long gaps are worth skipping. */
export function spansOf(marks: Uint8Array): number[] {
  const spans: number[] = [];
  for (let start = marks.indexOf(1); start >= 0; ) {
    let end = start + 1;
    for (let probe = end + smallestGap; probe >= end; probe--) {
      if (probe >= marks.length || marks[probe] === 0) continue;
      end = probe + 1;
      probe = end + smallestGap + 1;
    }
    spans.push(start, end);
    start = marks.indexOf(1, end);
  }
  return spans;
}
