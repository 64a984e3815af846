import type { IncomingMessage } from 'node:http';
import { unescape as decode } from 'node:querystring';
import { type Actor, Failure, PreviewTokens } from 'shelfline/contracts';
import { anonymous } from '../../kernel/call.ts';
import type { Reply } from '../declarations/reply.ts';
import type { Site } from './site.ts';

export const previewParameter = 'preview';

/** The values of `?preview=`, however the name is encoded. */
export function previewTokensIn({ url = '' }: IncomingMessage): string[] {
  const mark = url.indexOf('?');
  return mark >= 0 && /preview|%[67]/.test(url) ? new URLSearchParams(url.slice(mark)).getAll(previewParameter) : [];
}

/** A token is no key: it never meets an authenticator, and its holder stays anonymous. */
export async function previewHolder(tokens: readonly string[], { kernel }: Site, requestId: string): Promise<Actor> {
  const answers = await kernel.bus.gather(PreviewTokens, { token: tokens.join() }, { actor: anonymous, requestId });
  const preview = answers.find(Boolean) as Actor['preview'];
  if (preview) return { ...anonymous, preview };
  throw new Failure('unauthenticated', [
    { message: 'The preview link is not valid, or has expired. Ask for a new one.' },
  ]);
}

export const asPreview = (reply: Reply): Reply => ({
  ...reply,
  headers: { ...reply.headers, 'cache-control': 'private, no-store', 'x-robots-tag': 'noindex' },
});

export const withoutTokens = (url: string): string =>
  url.replace(/(?<=[?&])([^?&=]*)=[^&]*/g, (pair, name) =>
    decode(name) === previewParameter ? `${name}=[redacted]` : pair,
  );
