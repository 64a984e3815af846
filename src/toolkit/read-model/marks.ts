import { scratch } from '../scratch.ts';

// A set of records is either marks, with a 1 or a 0 for each slot, or a list of slots in rising order.

/** The slots that have this mark. */
export function slotsIn(marks: Uint8Array, mark: 0 | 1 = 1): Int32Array {
  const { length } = marks;
  const slots = scratch(Int32Array, length + 1);
  const flip = mark ^ 1;
  let count = 0;
  for (let slot = 0; slot < length; slot++) {
    slots[count] = slot;
    count += (marks[slot] as number) ^ flip;
  }
  return slots.subarray(0, count);
}

export function marksOf(slots: Int32Array, size: number): Uint8Array {
  const marks = scratch(Uint8Array, size);
  for (let at = 0, { length } = slots; at < length; at++) marks[slots[at] as number] = 1;
  return marks;
}

export function intersect(marks: Uint8Array, others: Uint8Array): Uint8Array {
  const { length } = marks;
  const both = scratch(Uint8Array, length);
  for (let slot = 0; slot < length; slot++) both[slot] = (marks[slot] as number) & (others[slot] as number);
  return both;
}

/** For a scratch array, which can be read four slots at a time. */
export function countMarks(marks: Uint8Array): number {
  const words = new Int32Array(marks.buffer, marks.byteOffset, marks.length >> 2);
  const { length } = words;
  let count = 0;
  for (let at = 0; at < length; at++) count += Math.imul(words[at] as number, 0x01010101) >>> 24;
  for (let slot = length * 4; slot < marks.length; slot++) count += marks[slot] as number;
  return count;
}
