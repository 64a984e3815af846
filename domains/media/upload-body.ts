import { finished, type Readable } from 'node:stream';
import type { RouteRequest } from 'shelfline';
import { Failure, type InputOf, invalid, type UploadMedia } from 'shelfline/contracts';

interface Details {
  fileName?: string | undefined;
  alt?: string;
}

const cutOff = () => invalid('The connection closed before the picture was complete');
const badForm = () => invalid('The body is not a complete multipart form');

async function* rawBody(stream: Readable): AsyncGenerator<Uint8Array> {
  try {
    yield* stream.iterator({ destroyOnReturn: false });
  } catch {
    throw cutOff();
  } finally {
    // The rest of a refused body is dropped: closing would break the client's write before it saw the answer.
    stream.resume();
  }
}

/** The file ends only once the whole form has proved sound. */
async function* fileInForm({ stream, headers }: RouteRequest, details: Details): AsyncGenerator<Uint8Array> {
  const { Busboy } = await import('@fastify/busboy');
  const options = { headers: { 'content-type': headers['content-type'] ?? '' }, limits: { files: 1, fields: 20 } };
  const begun = Promise.withResolvers<Readable | undefined>();
  const ended = Promise.withResolvers<Failure | undefined>();

  function end(failure?: Failure): void {
    begun.resolve(undefined);
    ended.resolve(failure);
    if (failure) void begun.promise.then((part) => part?.destroy(failure));
  }

  try {
    const form = new Busboy(options);
    form.on('file', (_field, part, fileName) => {
      details.fileName = fileName || undefined;
      begun.resolve(part.on('error', () => end(badForm())));
    });
    form.on('field', (field, value) => {
      if (field === 'alt') details.alt = value;
    });
    form.on('filesLimit', () => end(invalid('The form holds several files. Send one in each request')));
    form.on('error', () => end(badForm())).on('finish', () => end());
    finished(stream, (error) => error && end(cutOff()));
    stream.pipe(form);

    const part = await begun.promise;
    if (part) yield* part.iterator({ destroyOnReturn: false });
    const failure = await ended.promise;
    if (failure) throw failure;
    if (!part) throw invalid('The form holds no file');
  } catch (error) {
    throw error instanceof Failure ? error : badForm();
  } finally {
    stream.unpipe().resume();
  }
}

/** The picture in a request: its whole body, or the one file of a form. */
export function uploadIn(request: RouteRequest): InputOf<typeof UploadMedia> {
  const { stream, headers } = request;
  if (!/^multipart\/form-data/i.test(headers['content-type'] ?? ''))
    return { file: { open: () => rawBody(stream) }, announcedBytes: Number(headers['content-length'] ?? 0) };
  const details: Details = {};
  return { file: { open: () => fileInForm(request, details), details: () => details } };
}
