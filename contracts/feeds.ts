import { z } from 'zod';
import { anyone, query } from './core/index.ts';

const FeedRequest = z.strictObject({
  /** Where the API is reached. Links to the pictures that it hosts start with it. By default it is the public URL. */
  origin: z.string().max(2000).optional(),
  /** The versions that the caller holds already. */
  held: z.array(z.string()).default([]),
});

const Feed = z.object({
  /** It changes whenever the feed may have, and is worked out without building the feed. */
  version: z.string(),
  /** How long a cache may keep it. */
  cacheSeconds: z.int(),
  /** The XML, which is built as it is read. Read it to its end, or stop early. Null if the caller holds this version. */
  text: z.custom<AsyncIterable<string | Uint8Array>>((text) => Symbol.asyncIterator in Object(text)).nullable(),
});
export type Feed = z.output<typeof Feed>;

// Whoever asks, a feed holds only what the public can list.

/** The pages of products, categories and posts in every locale, or an index of parts if one file cannot hold them. */
export const GetSitemap = query('feeds.getSitemap', {
  permission: anyone,
  input: FeedRequest.extend({
    /** A part that the index names, such as `products-2`. */
    part: z.string().optional(),
  }),
  output: Feed,
});

/** An item for each variant that has a price, in Google Merchant Center's RSS format. */
export const GetMerchantFeed = query('feeds.getMerchantFeed', { permission: anyone, input: FeedRequest, output: Feed });

/** The latest 100 posts. */
export const GetAtomFeed = query('feeds.getAtomFeed', { permission: anyone, input: FeedRequest, output: Feed });
