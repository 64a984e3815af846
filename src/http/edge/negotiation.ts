import { parse as parseContentType } from 'content-type';
import Negotiator from 'negotiator';
import { type Locale, locales } from 'shelfline/contracts';
import { httpError } from './errors.ts';

export const mediaType = 'application/vnd.api+json';

/** JSON:API allows `profile`, which a server may ignore, and `ext`, of which we support none. */
function isPlainJsonApi(header: string, alsoAllowed?: string): boolean {
  try {
    return Object.entries(parseContentType(header).parameters).every(
      ([name, value]) => name === 'profile' || name === alsoAllowed || (name === 'ext' && value === ''),
    );
  } catch {
    return false;
  }
}

const typeOf = (header: string) => header.split(';', 1)[0]?.trim().toLowerCase();

export function checkAccept(accept: string | undefined): void {
  if (!accept?.includes(';')) return;
  const ours = (accept.match(/(?:[^,"]|"[^"]*")+/g) ?? []).filter((range) => typeOf(range) === mediaType);
  if (ours.length > 0 && !ours.some((range) => isPlainJsonApi(range.trim(), 'q'))) {
    throw httpError(406, `Accept ${mediaType} with no parameter other than profile`, { header: 'Accept' });
  }
}

export const unsupportedType = () =>
  httpError(415, `Send ${mediaType} with no parameter other than profile, or application/json`, {
    header: 'Content-Type',
  });

export function checkContentType(contentType = '', hasBody: boolean): void {
  const type = typeOf(contentType);
  const isSupported = type === mediaType ? isPlainJsonApi(contentType) : !hasBody || type === 'application/json';
  if (!isSupported) throw unsupportedType();
}

export function localeOf(acceptLanguage: string | undefined): Locale {
  if (!acceptLanguage) return 'en';
  const best = new Negotiator({ headers: { 'accept-language': acceptLanguage } }).language([...locales]);
  return locales.find((locale) => locale === best) ?? 'en';
}
