import { ListLocales } from 'shelfline/contracts';
import { handle } from '../scope.ts';

export const listLocales = handle(ListLocales, (_input, { languages }) => languages.all);
