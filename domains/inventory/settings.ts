import { defineSettings } from 'shelfline';
import { z } from 'zod';

export const settings = defineSettings({
  /** A stock of this many or fewer is low. */
  lowStock: z.int().min(0).max(1e9).default(5),
});
