import { availableParallelism } from 'node:os';
import { defineSettings } from 'shelfline';
import { z } from 'zod';
import { maxSide } from './pictures/formats.ts';

const Ratio = z.string().regex(/^[1-9]\d{0,2}x[1-9]\d{0,2}$/, 'Must be a ratio such as 16x9');

export const settings = defineSettings({
  maxFileBytes: z
    .int()
    .min(1)
    .max(2 ** 30)
    .default(100 * 2 ** 20),
  /** Every frame of an animation counts. */
  maxPixels: z.int().min(1).default(210_000_000),
  widths: z.array(z.int().min(1).max(maxSide)).min(1).max(30).default([160, 320, 640, 960, 1280, 1920]),
  crops: z.array(Ratio).max(20).default(['1x1', '4x3', '16x9']),
  /** `srcset` uses the first. */
  formats: z
    .array(z.enum(['webp', 'avif', 'jpg', 'png']))
    .min(1)
    .default(['webp', 'avif']),
  /** How many pictures are decoded at once. Each takes one of the four threads that Node also reads files with. */
  concurrency: z
    .int()
    .min(1)
    .max(64)
    .default(availableParallelism() > 2 ? 2 : 1),
  /** Lets a copy fetch pictures from addresses that are not public. */
  allowPrivate: z.boolean().default(false),
  /** How long one attempt to fetch an outside picture may take. */
  copyTimeoutMs: z.int().min(1).max(3_600_000).default(60_000),
  /** How many renditions may wait to be made. */
  maxQueue: z.int().min(1).default(500),
  /** The memory for the small renditions that were asked for last. */
  cacheBytes: z
    .int()
    .min(0)
    .default(16 * 2 ** 20),
});

export type Settings = z.output<typeof settings.schema>;
