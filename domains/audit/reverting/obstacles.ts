import type { AttachedField, Reversion } from 'shelfline/contracts';
import { isRedacted } from '../redaction.ts';
import type { WriteContext } from '../scope.ts';
import type { Timeline } from './timeline.ts';

export type Reason = Reversion['skipped'][number]['reason'];

/** What of an earlier value can be written today, and why not all of it. */
export interface Verdict {
  readonly value?: unknown;
  readonly reason?: Reason;
}

/** A refused command fails its whole transaction, so the usual causes are looked for before anything is written. */
export async function judge(
  { type, id }: Timeline,
  field: string,
  value: unknown,
  described: AttachedField | undefined,
  { records, readIn }: WriteContext,
): Promise<Verdict> {
  if (isRedacted(value)) return { reason: 'secret' };
  if (value === null) return { value };
  const { standsFor, choices } = described ?? {};
  const texts = [value].flat().filter((item) => typeof item === 'string');
  if (choices?.length && texts.some((text) => !choices.includes(text))) return { reason: 'unavailable' };

  if ((standsFor?.field ?? field) === 'slug') {
    const find = () => records.bySlug(type, String(value));
    const holder = await (standsFor ? readIn({ [standsFor.parameter]: standsFor.value }, find) : find());
    if (holder && holder.id !== id && holder.slug === value) return { reason: 'taken' };
  }

  const dangling = await records.danglingIds(type, field, texts);
  if (dangling.length === 0) return { value };
  const rest = Array.isArray(value) ? texts.filter((text) => !dangling.includes(text)) : undefined;
  return { value: rest, reason: 'relatedDeleted' };
}
