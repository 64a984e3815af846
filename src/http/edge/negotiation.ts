import { parse as parseContentType } from 'content-type';
import Negotiator from 'negotiator';
import { type Locale, locales } from 'shelfline/contracts';
import { httpError } from './errors.ts';

export const mediaType = 'application/vnd.api+json';

export const atomic = 'https://jsonapi.org/ext/atomic';

export const mediaTypeWith = (extension: string) => `${mediaType}; ext="${extension}"`;

/** JSON:API allows `profile`, which a server may ignore, and `ext`, which may list only the route's own extension. */
function isSupported(header: string, extension: string | undefined, alsoAllowed?: string): boolean {
  try {
    return Object.entries(parseContentType(header).parameters).every(
      ([name, value]) =>
        name === 'profile' ||
        name === alsoAllowed ||
        (name === 'ext' && value.split(' ').every((uri) => uri === '' || uri === extension)),
    );
  } catch {
    return false;
  }
}

const typeOf = (header: string) => header.split(';', 1)[0]?.trim().toLowerCase();

export function checkAccept(accept: string | undefined, extension?: string): void {
  if (!accept?.includes(';')) return;
  const ours = (accept.match(/(?:[^,"]|"[^"]*")+/g) ?? []).filter((range) => typeOf(range) === mediaType);
  if (ours.length > 0 && !ours.some((range) => isSupported(range.trim(), extension, 'q'))) {
    throw httpError(
      406,
      `Accept ${extension ? mediaTypeWith(extension) : mediaType} with no parameter other than profile`,
      { header: 'Accept' },
    );
  }
}

export const unsupportedType = () =>
  httpError(415, `Send ${mediaType} with no parameter other than profile, or application/json`, {
    header: 'Content-Type',
  });

export function checkContentType(contentType = '', hasBody: boolean, extension?: string): void {
  const type = typeOf(contentType);
  if (extension && hasBody) {
    if (
      type === mediaType &&
      isSupported(contentType, extension) &&
      parseContentType(contentType).parameters.ext?.includes(extension)
    )
      return;
    throw httpError(415, `Send ${mediaTypeWith(extension)}`, { header: 'Content-Type' });
  }
  if (type === mediaType ? !isSupported(contentType, extension) : hasBody && type !== 'application/json')
    throw unsupportedType();
}

export function localeOf(acceptLanguage: string | undefined): Locale {
  if (!acceptLanguage) return 'en';
  const best = new Negotiator({ headers: { 'accept-language': acceptLanguage } }).language([...locales]);
  return locales.find((locale) => locale === best) ?? 'en';
}
