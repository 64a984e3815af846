import { SearchMissed } from 'shelfline/contracts';
import { contribute, job } from '../scope.ts';

const daysKept = 90;

const dayOf = (time: number) => new Date(time).toISOString().slice(0, 10);

export const countMiss = contribute(SearchMissed, ({ q }, { tally }) => tally.add(q));

export const saveCounts = job(
  'saveCounts',
  60,
  ({ tally, searches, transaction, now }) => {
    const counts = tally.take();
    const time = Date.parse(now());
    return transaction(
      async () => {
        await searches.add(counts, dayOf(time));
        await searches.prune(dayOf(time - daysKept * 86_400_000));
      },
      { patient: true },
    );
  },
  { onlyIf: ({ tally }) => !tally.isEmpty },
);
