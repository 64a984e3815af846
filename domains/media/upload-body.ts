import type { Readable } from 'node:stream';
import type { RouteRequest } from 'shelfline';
import { Failure, type InputOf, invalid, type UploadMedia } from 'shelfline/contracts';

type Upload = InputOf<typeof UploadMedia>;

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

/** Resolves when the form's file begins. The file ends only once the whole form has proved sound. */
async function fileInForm({ stream, headers }: RouteRequest): Promise<Upload> {
  const { Busboy } = await import('@fastify/busboy');
  const form = await Promise.try(
    () => new Busboy({ headers: { 'content-type': headers['content-type'] ?? '' }, limits: { files: 1, fields: 0 } }),
  ).catch(() => Promise.reject(badForm()));
  const begun = Promise.withResolvers<{ part: Readable; fileName: string | undefined }>();
  const ended = Promise.withResolvers<Failure | undefined>();
  let current: Readable | undefined;

  function end(failure?: Failure): void {
    begun.reject(failure ?? invalid('The form holds no file'));
    ended.resolve(failure);
    if (failure) current?.destroy(failure);
    stream.unpipe(form).resume();
  }

  form.on('file', (_field, part, fileName) => {
    current = part.on('error', () => end(badForm()));
    begun.resolve({ part, fileName });
  });
  form.on('filesLimit', () => end(invalid('The form holds several files. Send one in each request')));
  form.on('error', () => end(badForm())).on('finish', () => end());
  stream.on('error', () => end(cutOff())).pipe(form);

  const { part, fileName } = await begun.promise;
  async function* open(): AsyncGenerator<Uint8Array> {
    try {
      yield* part.iterator({ destroyOnReturn: false });
      const failure = await ended.promise;
      if (failure) throw failure;
    } catch (error) {
      throw error instanceof Failure ? error : badForm();
    } finally {
      end();
    }
  }
  return { file: { open }, ...(fileName && { fileName }) };
}

/** The picture in a request: its whole body, or the one file of a form. */
export async function uploadIn(request: RouteRequest): Promise<Upload> {
  const { stream, headers } = request;
  if (/^multipart\/form-data/i.test(headers['content-type'] ?? '')) return fileInForm(request);
  return { file: { open: () => rawBody(stream) }, announcedBytes: Number(headers['content-length'] ?? 0) };
}
