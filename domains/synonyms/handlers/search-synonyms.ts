import { SearchSynonyms } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const searchSynonyms = contribute(SearchSynonyms, (_, { thesaurus }) => thesaurus.groups());
