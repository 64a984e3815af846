import { z } from 'zod';
import { extensionPoint } from './core/index.ts';

/** What a domain that hosts pictures does for one import. Its methods are called in the import's transaction. */
export interface ImageHost {
  /** Points the attributes at the host's own copies of their pictures, in place. It fetches nothing. */
  localize(type: string, records: readonly Record<string, unknown>[]): Promise<void>;
  /** Has the outside pictures of these records copied once the import has committed. */
  copyLater(type: string, ids: readonly string[]): Promise<void>;
}

/** Asked once for each import. */
export const ImageHosts = extensionPoint('transfer.imageHosts', { input: z.object({}), output: z.custom<ImageHost>() });
