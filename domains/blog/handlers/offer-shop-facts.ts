import { ListPosts, ShopFacts } from 'shelfline/contracts';
import { contribute } from '../scope.ts';

export const offerShopFacts = contribute(ShopFacts, async (_input, { query }) => ({
  hasPosts: (await query(ListPosts, { page: { size: 1 } })).total > 0,
}));
