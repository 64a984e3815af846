import { createContext } from 'react';
import type { Resource } from '../api/documents.ts';
import { useDescriptions, useDocument } from '../api/queries.ts';
import { asText, type Picture } from '../fields/shapes.ts';

/** The resource that holds uploaded pictures, if the server has one. */
export const useLibrary = () => useDescriptions().find(({ views, can }) => views.library && can.list);

export const pictureOf = ({ attributes: { url, alt, width, height, srcset, placeholder } }: Resource): Picture => ({
  url: asText(url),
  alt: asText(alt) || null,
  width: Number(width),
  height: Number(height),
  srcset: asText(srcset),
  placeholder: asText(placeholder),
});

/** The stored pictures of the record whose page is open. Its child rows can choose among them. */
export const RecordPictures = createContext<readonly Picture[]>([]);

const hashIn = (url: string) => /\/([0-9a-f]{64})\//.exec(url)?.[1];
const maxHashes = 50;

/** Finds the library's records of these pictures, with one request. */
export function useRecordsOf(pictures: readonly Picture[]) {
  const library = useLibrary();
  const hashes = pictures.flatMap(({ url }) => hashIn(url) ?? []).slice(0, maxHashes);
  const enabled = library !== undefined && hashes.length > 0;
  const query = { 'filter[hash]': hashes.join(','), 'page[size]': maxHashes };
  const { data, error, isLoading, refetch } = useDocument<Resource[]>(library?.path ?? '', query, { enabled });
  const recordOf = ({ url }: Picture) => data?.data.find(({ attributes }) => attributes.hash === hashIn(url));
  return { recordOf, error, isLoading, refetch };
}
