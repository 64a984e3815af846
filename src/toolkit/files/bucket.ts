import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import type { Files, ListedFile, OpenFile } from '../../kernel/files.ts';
import { checkedKey, checkedPrefix, isKey } from './keys.ts';
import { errorWithCode, type S3Client } from './s3-client.ts';

interface Page {
  readonly objects: readonly ListedFile[];
  readonly nextMarker: string | undefined;
}

/** Reads an answer to ListObjects, the form of listing that every S3-compatible server has. */
async function readPage(response: IncomingMessage): Promise<Page> {
  const xml = await text(response);
  const { DomUtils, parseDocument } = await import('htmlparser2');
  const [result] = DomUtils.getElementsByTagName('ListBucketResult', parseDocument(xml, { xmlMode: true }));
  // Taken for an empty list, another server's page would make a backup without files.
  if (!result) throw errorWithCode('InvalidListing');
  const field = (name: string, { children } = result) =>
    DomUtils.textContent(DomUtils.getElementsByTagName(name, children, false));
  const objects = DomUtils.getElementsByTagName('Contents', result).map((object) => ({
    key: field('Key', object),
    size: Number(field('Size', object)),
    modifiedAt: new Date(field('LastModified', object)),
  }));
  const nextMarker = field('IsTruncated') === 'true' ? field('NextMarker') || (objects.at(-1)?.key ?? '') : undefined;
  if (nextMarker === '') throw errorWithCode('InvalidListing');
  return { objects, nextMarker };
}

async function asOpenFile(response: IncomingMessage): Promise<OpenFile> {
  const length = response.headers['content-length'];
  if (length !== undefined) return { size: Number(length), stream: response };
  const bytes = await buffer(response);
  return { size: bytes.length, stream: Readable.from([bytes], { objectMode: false }) };
}

/** Files in an S3-compatible bucket, where an object appears whole and is durable once its upload is answered. */
export class BucketFiles implements Files {
  readonly #client: S3Client;
  readonly #root: string;
  readonly #pageSize: number;

  constructor(client: S3Client, prefix?: string, pageSize = 1000) {
    this.#client = client;
    this.#root = prefix ? `${prefix}/` : '';
    this.#pageSize = pageSize;
  }

  async put(key: string, bytes: Uint8Array, contentType: string): Promise<void> {
    await this.#client.send({ method: 'PUT', name: this.#nameOf(key), body: bytes, contentType }, buffer);
  }

  async get(key: string): Promise<OpenFile | undefined> {
    return this.#client.send({ method: 'GET', name: this.#nameOf(key) }, asOpenFile);
  }

  async read(key: string): Promise<Buffer | undefined> {
    return this.#client.send({ method: 'GET', name: this.#nameOf(key) }, buffer);
  }

  async has(key: string): Promise<boolean> {
    return (await this.#client.send({ method: 'HEAD', name: this.#nameOf(key) }, buffer)) !== undefined;
  }

  async remove(key: string): Promise<void> {
    await this.#client.send({ method: 'DELETE', name: this.#nameOf(key) }, buffer);
  }

  async *list(prefix: string): AsyncIterable<ListedFile> {
    const query = { prefix: this.#root + checkedPrefix(prefix), 'max-keys': String(this.#pageSize) };
    let marker: string | undefined;
    do {
      const page = await this.#client.send({ method: 'GET', query: marker ? { ...query, marker } : query }, readPage);
      for (const object of page?.objects ?? []) {
        const key = object.key.slice(this.#root.length);
        // A console's folder markers and other people's objects are not files of ours.
        if (isKey(key)) yield { ...object, key };
      }
      marker = page?.nextMarker;
    } while (marker);
  }

  #nameOf(key: string): string {
    return this.#root + checkedKey(key);
  }
}
