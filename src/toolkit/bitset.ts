import { scratch } from './scratch.ts';

/**
 * A set of slots or rows, with one bit for each. Two sets of 100,000 are combined in a few microseconds.
 * Those made here are scratch arrays, and no function changes a set that it is given, but for `add` and `remove`.
 */
export type Bitset = Int32Array;

export const wordsFor = (size: number): number => (size + 31) >>> 5;

export const emptySet = (size: number): Bitset => scratch(Int32Array, wordsFor(size));

export const has = (set: Bitset, member: number): boolean => (((set[member >>> 5] as number) >>> member) & 1) === 1;

export function add(set: Bitset, member: number): void {
  (set[member >>> 5] as number) |= 1 << member;
}

export function remove(set: Bitset, member: number): void {
  (set[member >>> 5] as number) &= ~(1 << member);
}

export function setOf(members: Iterable<number>, size: number): Bitset {
  const set = emptySet(size);
  for (const member of members) add(set, member);
  return set;
}

export function intersection(set: Bitset, other: Bitset): Bitset {
  const both = scratch(Int32Array, set.length);
  for (let at = 0; at < both.length; at++) both[at] = (set[at] as number) & (other[at] as number);
  return both;
}

export function union(set: Bitset, other: Bitset): Bitset {
  const either = scratch(Int32Array, set.length);
  for (let at = 0; at < either.length; at++) either[at] = (set[at] as number) | (other[at] as number);
  return either;
}

export function difference(set: Bitset, other: Bitset): Bitset {
  const rest = scratch(Int32Array, set.length);
  for (let at = 0; at < rest.length; at++) rest[at] = (set[at] as number) & ~(other[at] as number);
  return rest;
}

export function complement(set: Bitset, size: number): Bitset {
  const all = emptySet(size).fill(-1);
  if (size % 32 > 0) all[all.length - 1] = ~(-1 << size);
  return difference(all, set);
}

export function countOf(set: Bitset): number {
  let count = 0;
  for (let at = 0; at < set.length; at++) {
    // Adds up the bits in pairs, then in fours, then in bytes.
    let sums = set[at] as number;
    sums -= (sums >>> 1) & 0x55555555;
    sums = (sums & 0x33333333) + ((sums >>> 2) & 0x33333333);
    count += Math.imul((sums + (sums >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}

/** The place of a word's lowest bit. `word &= word - 1` then clears that bit. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/** In rising order. */
export function membersOf(set: Bitset): Int32Array {
  const members = scratch(Int32Array, countOf(set));
  for (let at = 0, count = 0; at < set.length; at++)
    for (let word = set[at] as number; word !== 0; word &= word - 1) members[count++] = (at << 5) + lowestBit(word);
  return members;
}
