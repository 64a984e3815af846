import { z } from 'zod';
import { command, Id, Instant, permission, query } from './core/index.ts';

const day = 86_400;

const Previewed = z.strictObject({ recordType: z.string().max(200), recordId: Id });

export const Preview = z.object({
  ...Previewed.shape,
  token: z.string(),
  expiresAt: Instant,
  /** The record's page with the token, if the shop has a storefront that shows such records. */
  storefrontUrl: z.string().nullable(),
});
export type Preview = z.output<typeof Preview>;

/** Makes a token that opens one record to whoever holds it. Nothing is stored of it. */
export const CreatePreview = command('previews.create', {
  permission: permission('previews.create', 'editor'),
  input: Previewed.extend({
    expiresIn: z
      .int()
      .min(1)
      .max(30 * day)
      .default(7 * day)
      .describe('Seconds until it expires.'),
  }),
  output: Preview,
});

export const GetPreviewStatus = query('previews.getStatus', {
  permission: permission('previews.read', 'viewer'),
  input: Previewed,
  output: z.object({
    /** It opens with no token. */
    public: z.boolean(),
    /** A token would open it, and the caller may make one. */
    canPreview: z.boolean(),
    storefrontUrl: z.string().nullable(),
  }),
});

/** Ends every token that has been made. */
export const RevokePreviews = command('previews.revoke', {
  permission: permission('previews.revoke', 'admin'),
  input: z.strictObject({}),
  output: z.void(),
});
