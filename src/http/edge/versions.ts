import { hash } from 'node:crypto';
import type { ResourceRecord } from '../declarations/resource.ts';
import { httpError } from './errors.ts';

// An ETag is "<the record's version>.<a hash of the body>". If-None-Match compares all of it, so a changed include
// or count is never hidden by a 304. If-Match compares the version, so the ETag of any view of a record guards its edit.

export const versionOf = ({ updatedAt }: ResourceRecord): string =>
  updatedAt ? Date.parse(updatedAt).toString(36) : '0';

/** The response's ETag, and then any other under which this client may hold it. Each content coding has its own. */
export function etagsOf(version: string | undefined, body: Buffer, coding: string | undefined): string[] {
  const tag = `${version ?? '-'}.${hash('sha1', body, 'base64url').slice(0, 16)}`;
  return coding ? [`"${tag}.${coding}"`, `"${tag}"`] : [`"${tag}"`];
}

/** A compressing proxy marks the ETags that it passes on as weak, so the mark is ignored. */
const tagsIn = (header: string) => header.split(',').map((tag) => tag.trim().replace(/^W\//, ''));

export function cachedAmong(etags: readonly string[], ifNoneMatch: string | undefined): string | undefined {
  const held = ifNoneMatch === undefined ? [] : tagsIn(ifNoneMatch);
  return etags.find((etag) => held.includes(etag) || held.includes('*'));
}

export function checkIfMatch(ifMatch: string, record: ResourceRecord | undefined): void {
  if (record && tagsIn(ifMatch).some((tag) => tag === '*' || tag.startsWith(`"${versionOf(record)}.`))) return;
  throw httpError(412, 'The record has changed since you read it. Read it again, then repeat your change.', {
    header: 'If-Match',
  });
}
