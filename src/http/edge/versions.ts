import { hash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { ResourceRecord } from '../declarations/resource.ts';
import { httpError, type Source } from './errors.ts';

// An ETag is "<the record's version>.<a hash of the body>". If-None-Match compares all of it, so a changed include
// or count is never hidden by a 304. If-Match compares the version, so the ETag of any view of a record guards its edit.

export const versionOf = ({ updatedAt }: ResourceRecord): string =>
  updatedAt ? Date.parse(updatedAt).toString(36) : '0';

/** The response's ETag, and then any other under which this client may hold it. Each content coding has its own. */
export function etagsOf(version: string | undefined, body: Buffer | string, coding: string | undefined): string[] {
  const tag = `${version ?? '-'}.${hash('sha1', body, 'base64url').slice(0, 16)}`;
  return coding ? [`"${tag}.${coding}"`, `"${tag}"`] : [`"${tag}"`];
}

/** A compressing proxy marks the ETags that it passes on as weak, so the mark is ignored. */
const tagsIn = (header: string) =>
  (header.match(/(?:[^,"]|"[^"]*")+/g) ?? []).map((tag) => tag.trim().replace(/^W\//, ''));

export function cachedAmong(etags: readonly string[], ifNoneMatch: string | undefined): string | undefined {
  const held = ifNoneMatch === undefined ? [] : tagsIn(ifNoneMatch);
  return etags.find((etag) => held.includes(etag) || held.includes('*'));
}

export type Conditions = Pick<IncomingHttpHeaders, 'if-match' | 'if-none-match'>;

/** What every current ETag of a target starts with. A target that does not exist has none. */
export type TagPrefix = string | undefined;

export const prefixOf = (record: ResourceRecord | undefined): TagPrefix => record && `"${versionOf(record)}.`;

export const isConditional = (headers: Conditions): boolean =>
  headers['if-match'] !== undefined || headers['if-none-match'] !== undefined;

export const matches = (header: string, prefix: TagPrefix): boolean =>
  prefix !== undefined && tagsIn(header).some((tag) => tag === '*' || tag.startsWith(prefix));

export const stale = (source: Source) =>
  httpError(412, 'The record has changed since you read it. Read it again, then repeat your change.', source);

export function checkIfMatch({ 'if-match': ifMatch }: Conditions, prefix: TagPrefix): void {
  if (ifMatch !== undefined && !matches(ifMatch, prefix)) throw stale({ header: 'If-Match' });
}

/** The conditions of a write, in the order that RFC 9110 gives them. */
export function checkConditions(headers: Conditions, prefix: TagPrefix): void {
  checkIfMatch(headers, prefix);
  if (matches(headers['if-none-match'] ?? '', prefix))
    throw httpError(412, 'If-None-Match matches what is stored, so nothing was written', { header: 'If-None-Match' });
}
