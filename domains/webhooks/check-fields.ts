import { isIP } from 'node:net';
import { hostOf, isPublicAddress } from 'shelfline';
import type { Problem } from 'shelfline/contracts';
import { z } from 'zod';
import { matches } from './patterns.ts';
import { notPublic } from './sending/not-public.ts';
import type { Settings } from './settings.ts';

/** What the contract refuses is passed over here, so that nothing is reported twice. */
const Fields = z
  .object({ url: z.url().optional().catch(undefined), events: z.array(z.string().trim()).max(100).catch([]) })
  .catch({ events: [] });

/** A host's name is not looked up here: what it stands for can change, so each attempt judges it. */
export function checkFields(
  input: unknown,
  { offeredEvents, settings }: { readonly offeredEvents: readonly string[]; readonly settings: Settings },
): Problem[] {
  const { url, events } = Fields.parse(input);
  const problems: Problem[] = [];
  const host = url ? hostOf(new URL(url)) : '';
  if (!settings.allowPrivate && isIP(host) && !isPublicAddress(host))
    problems.push({ message: notPublic(host), path: ['url'] });
  for (const [index, pattern] of events.entries()) {
    if (pattern === '' || offeredEvents.some((event) => matches(pattern, event))) continue;
    const message = `No event matches "${pattern.slice(0, 200)}". GET /api/v1/webhook-events lists them`;
    problems.push({ message, path: ['events', index] });
  }
  return problems;
}
