import pg from 'pg';
import { Failure } from 'shelfline/contracts';
import { storeBusy, storeFull, storeReadOnly } from '../driver.ts';

/** A fault of the set-up, which no retry will mend. */
export class UnfitDatabase extends Error {}

export const unreachable = (reason: string) =>
  new Failure('unavailable', [{ message: `The database cannot be reached: ${reason}` }], 1);

export const timedOut = () => new Failure('unavailable', [{ message: 'The database did not answer in time.' }], 1);

export const codeOf = (error: unknown): string => (error instanceof Error && 'code' in error ? String(error.code) : '');

export const readOnlyTransaction = '25006';
export const tooManyConnections = '53300';

/** Turns what node-postgres throws into what a caller can act on. */
export function explained(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof UnfitDatabase || error instanceof Failure) return error;
  const code = codeOf(error);
  if (code === 'ERR_INVALID_URL') {
    return new UnfitDatabase('The database setting is not a valid URL. Percent-encode any / ? or # in its password.');
  }
  if (!(error instanceof pg.DatabaseError)) return unreachable(error.message || 'no connection');
  if (code === '55P03') return storeBusy();
  if (code === '53100') return storeFull();
  if (code === '57014') return timedOut();
  if (code === readOnlyTransaction) return storeReadOnly();
  return /^(08|57P)/.test(code) || code === tooManyConnections ? unreachable(error.message) : error;
}
