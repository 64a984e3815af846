import { useEffect, useRef, useState } from 'react';
import type { ResourceDescription } from 'shelfline/contracts';
import type { Resource } from '../api/documents.ts';
import { postFile } from '../api/post-file.ts';
import { useRefreshOf } from '../api/queries.ts';
import { useUnsaved } from '../shell/unsaved.tsx';

export interface Upload {
  readonly key: number;
  readonly file: File;
  /** How much of it has been sent, from 0 to 1. */
  readonly share: number;
  readonly error?: unknown;
  /** Stops it, or forgets its failure. */
  dismiss(): void;
}

let lastKey = 0;
/** Files go one at a time, so that they join a record in the order that they were given. */
let queue: Promise<void> = Promise.resolve();

/** A form waits for this before it saves, so that a picture on its way is not left out. */
export const uploadsEnded = () => queue;

export type Uploads = ReturnType<typeof useUploads>;

export function useUploads(library: ResourceDescription | undefined, onUploaded?: (record: Resource) => void) {
  const refresh = useRefreshOf();
  const [items, setItems] = useState<readonly Upload[]>([]);
  useUnsaved(items.some(({ error }) => !error));
  const latest = useRef(onUploaded);
  useEffect(() => {
    latest.current = onUploaded;
  });

  function start(path: string, file: File) {
    const key = ++lastKey;
    const stopper = new AbortController();
    const change = (changes: Partial<Upload>) =>
      setItems((all) => all.map((item) => (item.key === key ? { ...item, ...changes } : item)));
    function dismiss() {
      stopper.abort();
      setItems((all) => all.filter((item) => item.key !== key));
    }

    setItems((all) => [...all, { key, file, share: 0, dismiss }]);
    queue = queue
      .then(() => postFile(path, file, (share) => change({ share }), stopper.signal))
      .then((record) => {
        dismiss();
        latest.current?.(record);
        void refresh(path);
      })
      .catch((error: unknown) => change({ error }));
  }

  /** Undefined for someone who may not upload. */
  const add = library?.can.create
    ? (files: readonly File[]) => {
        for (const file of files) start(library.path, file);
      }
    : undefined;
  return { items, add };
}
