import { hash } from 'node:crypto';
import { httpError } from './errors.ts';
import type { ResourceRecord } from './resource.ts';

// An ETag is "<the record's version>.<a hash of the body>". If-None-Match compares all of it, so a changed include
// or count is never hidden by a 304. If-Match compares the version, so the ETag of any view of a record guards its edit.

export const versionOf = ({ updatedAt }: ResourceRecord): string =>
  updatedAt ? Date.parse(updatedAt).toString(36) : '0';

export const etagOf = (version: string, body: string): string =>
  `"${version}.${hash('sha1', body, 'base64url').slice(0, 16)}"`;

/** A compressing proxy marks the ETags that it passes on as weak, so the mark is ignored. */
const tagsIn = (header: string) => header.split(',').map((tag) => tag.trim().replace(/^W\//, ''));

export const isCached = (ifNoneMatch: string | undefined, etag: string): boolean =>
  ifNoneMatch !== undefined && tagsIn(ifNoneMatch).some((tag) => tag === etag || tag === '*');

export function checkIfMatch(ifMatch: string, record: ResourceRecord | undefined): void {
  if (record && tagsIn(ifMatch).some((tag) => tag === '*' || tag.startsWith(`"${versionOf(record)}.`))) return;
  throw httpError(412, 'The record has changed since you read it. Read it again, then repeat your change.', {
    header: 'If-Match',
  });
}
