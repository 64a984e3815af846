import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { FieldDescription, ResourceDescription } from 'shelfline/contracts';
import { ApiError, api } from '../api/client.ts';
import type { Document, Resource } from '../api/documents.ts';
import { includeOf } from '../api/queries.ts';
import type { Rows } from '../grid/use-rows.ts';
import { useUnsaved } from '../shell/unsaved.tsx';
import { documentOf, isSame, type Values, valuesOf } from './values.ts';

export type Version = Document<Resource>;

export interface Conflict {
  readonly theirs: Version;
  /** What the other person changed. */
  readonly fields: readonly FieldDescription[];
  /** Those of them that were also changed here, to something else. */
  readonly clashes: readonly FieldDescription[];
}

interface Options {
  readonly description: ResourceDescription;
  /** The editable fields. */
  readonly fields: readonly FieldDescription[];
  /** From `useLatest`. */
  readonly latest: Version;
  readonly rows: Rows;
}

const readVersion = ({ path, fields }: ResourceDescription, id: string) =>
  api<Resource>(`${path}/${encodeURIComponent(id)}`, { query: includeOf(fields) });

/** Read again only after this page's own writes, which is how `useEdit` tells those from other people's. */
export const useLatest = (description: ResourceDescription, id: string) =>
  useQuery({
    queryKey: ['api', 'record', description.type, id],
    queryFn: () => readVersion(description, id),
    gcTime: 0,
    refetchOnWindowFocus: false,
  });

/** An edit is what differs from its base version. The base moves forward whenever that loses nobody's work. */
export function useEdit({ description, fields, latest, rows }: Options) {
  const [base, setBase] = useState(latest);
  const [conflict, setConflict] = useState<Conflict>();
  const valuesIn = ({ data }: Version) => valuesOf(description.fields, data);
  const form = useForm<Values>({ defaultValues: valuesIn(base) });
  const differing = (a: Values, b: Values, among: readonly FieldDescription[] = fields) =>
    among.filter(({ name }) => !isSame(a[name], b[name]));

  const isDirty = differing(useWatch({ control: form.control }), valuesIn(base)).length > 0 || rows.hasChanges();
  useUnsaved(isDirty);

  /** Shows a newer version in every field that still has its value from `untouched`. */
  function moveTo(version: Version, untouched: Values) {
    const [typed, next] = [form.getValues(), valuesIn(version)];
    const touched = differing(typed, untouched).map(({ name }) => name);
    for (const field of differing(typed, next, description.fields))
      if (!touched.includes(field.name)) form.setValue(field.name, next[field.name]);
    setBase(version);
    setConflict(undefined);
  }

  function compare(from: Version, theirs: Version): Conflict {
    const [before, after, typed] = [valuesIn(from), valuesIn(theirs), form.getValues()];
    const changed = differing(before, after);
    return { theirs, fields: changed, clashes: differing(typed, after, differing(typed, before, changed)) };
  }

  const follow = useEffectEvent((version: Version) => {
    if (version !== base && compare(base, version).clashes.length === 0) moveTo(version, valuesIn(base));
  });
  useEffect(() => follow(latest), [latest]);

  async function write(sent: Values, { etag, data }: Version): Promise<Version> {
    const { type, id } = data;
    const body = documentOf(description, differing(sent, valuesIn(base)), sent, id);
    // A version that came from a batch has no ETag, and only a batch takes its `updatedAt` instead.
    if (rows.hasChanges() || (rows.tables.length > 0 && !etag)) {
      const meta = { ifMatch: etag ?? data.attributes.updatedAt };
      return { data: await rows.save({ op: 'update', ...body, meta }, { type, id }) };
    }
    return api<Resource>(`${description.path}/${id}`, {
      method: 'PATCH',
      body,
      headers: etag ? { 'if-match': etag } : {},
    });
  }

  /** Gives the saved version, or nothing when there is a conflict to settle. */
  async function save(over = base, attemptsLeft = 3): Promise<Version | undefined> {
    if (rows.clashes().length > 0) {
      setConflict(compare(base, over));
      return undefined;
    }
    const sent = structuredClone(form.getValues());
    try {
      const saved = await write(sent, over);
      moveTo(saved, sent);
      return saved;
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 412) || attemptsLeft === 0) throw error;
      const [theirs] = await Promise.all([readVersion(description, base.data.id), rows.reload()]);
      if (compare(over, theirs).clashes.length === 0) return save(theirs, attemptsLeft - 1);
      setConflict(compare(base, theirs));
      return undefined;
    }
  }

  function discard(version: Version) {
    moveTo(version, form.getValues());
    rows.discard();
    form.clearErrors();
  }

  return { form, isDirty, conflict, save, discard };
}
