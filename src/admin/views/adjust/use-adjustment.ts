import { useRef, useState } from 'react';
import { ApiError, api } from '../../api/client.ts';
import { useRefresh } from '../../api/queries.ts';
import { randomKey } from '../../forms/values.ts';
import { useUnsaved } from '../../shell/unsaved.tsx';

export interface Edit {
  readonly title: string;
  /** The number that was on show when typing began. */
  readonly shown: number;
  readonly text: string;
}

/** By the record's id. */
type Edits = ReadonlyMap<string, Edit>;

interface Refusal {
  /** Absent where what was typed is no number. */
  readonly error?: unknown;
  /** The record at fault. */
  readonly id?: string | undefined;
}

/** NaN unless a whole number was typed. */
export const deltaOf = ({ text, shown }: Edit) => (/^-?\d{1,9}$/.test(text.trim()) ? Number(text) - shown : Number.NaN);

const changesIn = (edits: Edits) => [...edits].filter(([, edit]) => deltaOf(edit) !== 0);

/** What was typed while the others were being saved. */
function remainder(edits: Edits, saved: Edits): Edits {
  const moved = [...edits].map(
    ([id, edit]) => [id, { ...edit, shown: Number(saved.get(id)?.text ?? edit.shown) }] as const,
  );
  return new Map(changesIn(new Map(moved)));
}

const isUnanswered = (error: unknown) => !(error instanceof ApiError) || error.status === 0 || error.status >= 500;

function lineAtFault(error: unknown): number {
  const pointer = error instanceof ApiError ? error.faults[0]?.source?.pointer : undefined;
  return Number(/\/lines\/(\d+)/.exec(pointer ?? '')?.[1]);
}

/** Numbers typed over those on show, on any page of a list. They are saved as differences, in one adjustment. */
export function useAdjustment(path: string | undefined, type: string, key: string) {
  const refresh = useRefresh();
  const [edits, setEdits] = useState<Edits>(new Map());
  const [refusal, setRefusal] = useState<Refusal>();
  const isSaving = useRef(false);
  // A request without an answer may have taken effect. It must be repeated as it was, under the same reference.
  const [isInDoubt, setInDoubt] = useState(false);
  const reference = useRef<string>(undefined);
  const changes = changesIn(edits);
  useUnsaved(changes.length > 0);

  /** Without an edit, the record shows its stored number again. */
  function set(id: string, edit?: Edit) {
    if (isInDoubt) return;
    setEdits((all) => new Map(edit ? [...all, [id, edit]] : [...all].filter(([other]) => other !== id)));
    if (refusal?.id === id) setRefusal(undefined);
  }

  function discard() {
    setEdits(new Map());
    setInDoubt(false);
    setRefusal(undefined);
    reference.current = undefined;
    void refresh();
  }

  /** Says whether everything was saved. */
  async function save(reason: string): Promise<boolean> {
    if (!path || isSaving.current || changes.length === 0) return false;
    const [mistyped] = changes.find(([, edit]) => Number.isNaN(deltaOf(edit))) ?? [];
    setRefusal(mistyped ? { id: mistyped } : undefined);
    if (mistyped) return false;

    isSaving.current = true;
    reference.current ??= `admin-${randomKey()}`;
    const lines = changes.map(([id, edit]) => ({ [key]: id, delta: deltaOf(edit) }));
    const body = { data: { type, attributes: { reference: reference.current, reason, lines } } };
    try {
      await api(path, { method: 'POST', body });
      reference.current = undefined;
      await refresh();
      setEdits((all) => remainder(all, new Map(changes)));
      setInDoubt(false);
      return true;
    } catch (error) {
      const [id] = changes[lineAtFault(error)] ?? [];
      setRefusal({ error, id });
      // A repeat is never refused for a line, so no earlier try has taken effect.
      setInDoubt(!id && (isInDoubt || isUnanswered(error)));
      if (id) void refresh();
      // Whatever was typed meanwhile would be no part of a repeat.
      else if (isUnanswered(error)) setEdits(new Map(changes));
      return false;
    } finally {
      isSaving.current = false;
    }
  }

  return { isInDoubt, edits, count: changes.length, refusal, set, discard, save };
}

export type Adjustment = ReturnType<typeof useAdjustment>;
