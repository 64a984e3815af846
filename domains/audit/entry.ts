import { type Actor, type AuditEntry, RecordChange } from 'shelfline/contracts';
import type { EntryRow } from './entities.ts';
import { withoutSecrets } from './redaction.ts';
import type { Sight } from './sight.ts';

/** From the last word in the past tense on: `created` of `blog.postCreated`, and `signedIn` of `users.signedIn`. */
export function actionOf(event: string): string {
  const words = event.slice(event.lastIndexOf('.') + 1).split(/(?=[A-Z])/);
  const verb = words.findLastIndex((word) => word.endsWith('ed'));
  return words
    .slice(Math.max(verb, 0))
    .join('')
    .replace(/^./, (letter) => letter.toLowerCase());
}

export function toEntry({ actorKind, actorId, actorName, ...row }: EntryRow, sight: Sight): AuditEntry {
  const name = actorKind === 'key' && sight !== 'all' ? 'API key' : actorName;
  return {
    ...row,
    updatedAt: row.createdAt,
    action: actionOf(row.event),
    actor: { kind: actorKind, id: actorId, name },
  };
}

interface Told {
  readonly id: string;
  readonly name: string;
  readonly at: string;
  readonly actor: Actor;
  readonly requestId: string;
}

/** The entry for an event, if that tells of a record's change. */
export function rowFor(payload: object, { id, name, at, actor, requestId }: Told): EntryRow | undefined {
  const change = 'changes' in payload && RecordChange.safeParse(payload).data;
  if (!change) return undefined;
  return {
    id,
    createdAt: at,
    event: name,
    recordType: change.type,
    recordId: change.id,
    label: change.label,
    actorKind: actor.kind,
    actorId: actor.id,
    actorName: actor.name,
    requestId,
    changes: withoutSecrets(change.changes),
  };
}
