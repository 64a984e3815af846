import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { ApiError, api } from '../api/client.ts';
import type { Resource } from '../api/documents.ts';
import { useRefresh } from '../api/queries.ts';
import { documentOf, faultsByField, isSame, type Values, valuesOf } from '../forms/values.ts';
import { useUnsaved } from '../shell/unsaved.tsx';

type Method = 'PATCH' | 'DELETE';

export interface Table {
  readonly description: ResourceDescription;
  readonly columns: readonly FieldDescription[];
  /** The other fields, which open under a row. */
  readonly details: readonly FieldDescription[];
  /** The relationship that ties a new row to its parent, and the parent's id. */
  readonly link: FieldDescription | undefined;
  readonly parentId: string;
}

/** What is typed into one row, and its writes. Without a record the row is a new one. */
export function useRowEdit({ description, columns, details, link, parentId }: Table, record: Resource | undefined) {
  const fields = [...columns, ...details];
  const refresh = useRefresh();
  // `base` is the record as it was when the typing began, whatever has been fetched since.
  const [edit, setEdit] = useState<{ base: Resource | undefined; typed: Values }>();
  const [rivalled, setRivalled] = useState<readonly FieldDescription[]>();
  const base = edit?.base ?? record;
  const stored = valuesOf(fields, base);
  const values = { ...stored, ...edit?.typed };
  const differing = (other: Values) => fields.filter(({ name }) => !isSame(other[name], stored[name]));
  const changed = differing(values);
  useUnsaved(changed.length > 0);

  /** Goes on from a newer version, and keeps what is typed over `settled`. */
  function rebase(newer: Resource, settled: Values) {
    setEdit((last) => {
      const left = Object.entries(last?.typed ?? {}).filter(([name, value]) => !isSame(value, settled[name]));
      return left.length > 0 ? { base: newer, typed: Object.fromEntries(left) } : undefined;
    });
  }

  /** A list's ETag covers the whole page, so the record is read for its own. Says whether it was unchanged, and so written. */
  async function write(known: Resource, method: Method): Promise<boolean> {
    const path = `${description.path}/${known.id}`;
    const { data: current, etag = '' } = await api<Resource>(path);
    if (current.attributes.updatedAt !== known.attributes.updatedAt) {
      await refresh();
      setRivalled(differing(valuesOf(fields, current)));
      rebase(current, stored);
      return false;
    }
    try {
      const body = method === 'PATCH' ? documentOf(description, changed, values, known.id) : undefined;
      const { data: saved } = await api<Resource | undefined>(path, { method, body, headers: { 'if-match': etag } });
      await refresh();
      if (saved) rebase(saved, values);
      return true;
    } catch (error) {
      if (error instanceof ApiError && error.status === 412) return write(known, method);
      throw error;
    }
  }

  async function create(): Promise<boolean> {
    const sent = [...fields.filter(({ creatable }) => creatable), ...(link ? [link] : [])];
    const body = documentOf(description, sent, { ...values, ...(link && { [link.name]: parentId }) });
    await api(description.path, { method: 'POST', body });
    await refresh();
    return true;
  }

  const { mutate, reset, error, isPending } = useMutation({
    async mutationFn({ method, onDone }: { method: Method; onDone(): void }) {
      setRivalled(undefined);
      if (await (base ? write(base, method) : create())) onDone();
    },
  });

  return {
    values,
    stored,
    error,
    isPending,
    /** After a conflict, the fields that the other person changed. */
    rivalled,
    faults: faultsByField(error, fields),
    isDirty: !record || changed.length > 0,
    set: (name: string, value: unknown) => setEdit((last) => ({ base, typed: { ...last?.typed, [name]: value } })),
    save: (onDone: () => void) => mutate({ method: 'PATCH', onDone }),
    remove: (onDone: () => void) => mutate({ method: 'DELETE', onDone }),
    discard() {
      setEdit(undefined);
      setRivalled(undefined);
      reset();
    },
  };
}
