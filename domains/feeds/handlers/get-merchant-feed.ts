import { GetMerchantFeed } from 'shelfline/contracts';
import { openFeed } from '../feed.ts';
import { handle } from '../scope.ts';

export const getMerchantFeed = handle(GetMerchantFeed, (input, context) =>
  openFeed('merchant', input, context, async (source) =>
    (await import('../formats/merchant.ts')).writeMerchantFeed(source),
  ),
);
