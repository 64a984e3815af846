import { job } from '../scope.ts';

export const pruneSessions = job('pruneSessions', 3600, ({ sessions, transaction, now }) =>
  transaction(() => sessions.prune(now())),
);
