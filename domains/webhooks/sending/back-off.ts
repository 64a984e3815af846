import { day } from '../time.ts';
import type { Outcome } from './courier.ts';

const maxRetryAfterSeconds = day;

/** The wait that `Retry-After` asks for, in seconds or as an HTTP date. Undefined if it is missing, malformed or past. */
export function secondsAsked(retryAfter: string | undefined, now: string): number | undefined {
  const text = retryAfter?.trim() ?? '';
  // The oldest of HTTP's three date formats names no zone, and means GMT too.
  const date = /^[A-Z][a-z]+,? .*\d\d:\d\d:\d\d/.test(text) ? Date.parse(text.replace(/( GMT)?$/, ' GMT')) : Number.NaN;
  const seconds = /^\d+$/.test(text) ? Number(text) : (date - Date.parse(now)) / 1000;
  return seconds > 0 ? Math.min(seconds, maxRetryAfterSeconds) : undefined;
}

export const isGone = ({ responseStatus }: Outcome): boolean => responseStatus === 410;

/** Whether the endpoint as a whole needs a pause, and not only this delivery. */
export const isOverloaded = ({ responseStatus, retryAfter }: Outcome): boolean =>
  [429, 502, 504].includes(responseStatus ?? 0) || (responseStatus === 503 && retryAfter !== undefined);
