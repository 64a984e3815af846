import { randomUUID } from 'node:crypto';

let lastMs = 0;
let counter = 0;

/**
 * A version 7 UUID that is greater than every one before it. The random part comes from `randomUUID`, whose bytes are
 * pooled: asking the system for each id's took a tenth of an import's time.
 */
export function newId(): string {
  const now = Date.now();
  if (now > lastMs || ++counter > 0xfff) {
    lastMs = Math.max(now, lastMs + 1);
    counter = 0;
  }
  const time = lastMs.toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-${(0x7000 + counter).toString(16)}${randomUUID().slice(18)}`;
}

/** Gives ids that grow, and that all sort as if they had been made at this moment. They count in their random part. */
export function reserveIds(): () => string {
  const start = newId().slice(0, 19);
  let count = 0;
  return () => {
    const digits = (0x8000000 + count++).toString(16);
    return `${start}${digits.slice(0, 4)}-${digits.slice(4)}${randomUUID().slice(27)}`;
  };
}
