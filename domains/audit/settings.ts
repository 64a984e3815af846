import { defineSettings } from 'shelfline';
import { z } from 'zod';

export const settings = defineSettings({
  /** Older entries are deleted. Without it, they are kept for ever. */
  keepDays: z.int().min(1).max(36_500).optional(),
});
