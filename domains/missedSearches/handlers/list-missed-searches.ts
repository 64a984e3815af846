import { ListMissedSearches } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const listMissedSearches = handle(ListMissedSearches, (input, { searches }) => searches.list(input));
