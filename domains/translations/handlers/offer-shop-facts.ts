import { ShopFacts } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const offerShopFacts = contribute(ShopFacts, (_input, { languages }) => ({ locales: [...languages.all] }));
