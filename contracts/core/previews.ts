import { z } from 'zod';
import { Actor } from './access.ts';
import { extensionPoint } from './messages.ts';

/** Gives the record that a token in `?preview=` opens, or null if the token is not valid. */
export const PreviewTokens = extensionPoint('previews.tokens', {
  input: z.object({ token: z.string() }),
  output: Actor.shape.preview.unwrap().nullable(),
});

/** The id of the record of this type that the actor's preview token opens, or null. */
export const previewedId = ({ preview }: Actor, type: string): string | null =>
  preview?.type === type ? preview.id : null;
