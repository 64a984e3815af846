import type { IncomingHttpHeaders } from 'node:http';
import { httpError } from './errors.ts';

/** What a page may post to any site without asking it first. */
const formTypes = /^\s*(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)/i;

const refusal = (header: string) =>
  httpError(403, 'A session cannot be used from a page of another origin. Send an API key instead.', { header });

/** Pages cannot forge these headers. A client that sends neither is no browser, or one so old that forms are the danger. */
export function refuseCrossSite(headers: IncomingHttpHeaders, publicUrl: string | undefined): void {
  const { 'sec-fetch-site': site, 'content-type': type = '', origin, host } = headers;
  if (site !== undefined) {
    if (site !== 'same-origin' && site !== 'none') throw refusal('Sec-Fetch-Site');
  } else if (origin !== undefined) {
    const own = [`http://${host}`, `https://${host}`, publicUrl && new URL(publicUrl).origin];
    if (!own.includes(origin)) throw refusal('Origin');
  } else if (formTypes.test(type)) {
    throw httpError(
      415,
      "A session cannot be used with a form's content type. Send application/json, or a file's own type.",
      { header: 'Content-Type' },
    );
  }
}
