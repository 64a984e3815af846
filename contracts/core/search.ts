import { z } from 'zod';
import { extensionPoint } from './messages.ts';

/** How a shopper's query was answered. */
export const SearchOutcome = z.object({
  /** How many of the list's records hold every word. Any others are partial matches. */
  fullMatches: z.int(),
  /** The query as it was understood, if a typing error was corrected. */
  correction: z.string().nullable(),
});
export type SearchOutcome = z.output<typeof SearchOutcome>;

/**
 * Groups of words or phrases that shoppers use for the same thing. It is asked at each search. Give the same array
 * again while nothing has changed, and it is not analysed again.
 */
export const SearchSynonyms = extensionPoint('search.synonyms', {
  input: z.strictObject({}),
  output: z.array(z.array(z.string()).readonly()).readonly(),
});

/** What a field's input offers: values that records have already, the commonest first. */
export const ValuesInUse = z.object({ values: z.array(z.string()) });

/**
 * Tells of a shopper's search that no product matches in full, whatever the list's filters. It is told inside the
 * list's query, so a contribution must be quick, and cannot write.
 */
export const SearchMissed = extensionPoint('search.missed', {
  input: z.strictObject({ q: z.string() }),
  output: z.void(),
});
