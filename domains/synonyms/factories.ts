import { CreateSynonymGroup } from 'shelfline/contracts';
import { defineFactory } from 'shelfline/testing';

export const synonymGroupFactory = defineFactory(CreateSynonymGroup, (n) => ({ words: [`word${n}`, `synonym${n}`] }));
