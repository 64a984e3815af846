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
