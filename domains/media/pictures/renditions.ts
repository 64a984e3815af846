import type { Readable } from 'node:stream';
import type { Files, Resolved } from 'shelfline';
import { Failure, notFound } from 'shelfline/contracts';
import type { MediaRow } from '../entities.ts';
import { originalKey, renditionKey } from '../keys.ts';
import type { Settings } from '../settings.ts';
import { ByteCache } from './byte-cache.ts';
import { render } from './codec.ts';
import { contentTypes } from './formats.ts';
import { nameOf, type Plan } from './plans.ts';
import type { WorkQueue } from './work-queue.ts';

interface Needs extends Resolved<{ files: typeof Files }> {
  readonly queue: WorkQueue;
  readonly settings: Settings;
}

interface Content {
  readonly size: number;
  readonly body: Buffer | Readable;
}

const contentOf = (body: Buffer): Content => ({ body, size: body.length });

export class Renditions {
  readonly #needs: Needs;
  readonly #cache: ByteCache;
  readonly #making = new Map<string, Promise<Buffer>>();

  constructor(needs: Needs) {
    this.#needs = needs;
    this.#cache = new ByteCache(needs.settings.cacheBytes);
  }

  async stored(hash: string, name: string): Promise<Content | undefined> {
    const key = renditionKey(hash, name);
    const cached = this.#cache.get(key);
    if (cached) return contentOf(cached);
    const file = await this.#needs.files.get(key);
    if (!file) return undefined;
    if (!this.#cache.admits(file.size)) return { size: file.size, body: file.stream };
    const bytes = Buffer.concat(await file.stream.toArray());
    this.#cache.add(key, bytes);
    return contentOf(bytes);
  }

  /** All who ask for a rendition while it is being made share that one job. */
  async make(picture: MediaRow, plan: Plan): Promise<Content> {
    const key = renditionKey(picture.hash, nameOf(plan));
    let making = this.#making.get(key);
    if (!making) {
      const { queue, settings } = this.#needs;
      if (this.#making.size >= settings.maxQueue)
        throw new Failure('unavailable', [{ message: 'The server is busy with other pictures. Try again soon' }], 5);
      making = queue.run(() => this.#render(key, picture, plan)).finally(() => this.#making.delete(key));
      this.#making.set(key, making);
    }
    return contentOf(await making);
  }

  async #render(key: string, picture: MediaRow, plan: Plan): Promise<Buffer> {
    const { files } = this.#needs;
    // An earlier job, or another instance, may have made it since the caller looked.
    const made = await files.read(key);
    if (made) return made;
    const original = await files.read(originalKey(picture.hash));
    if (!original) throw notFound(`The file of the picture ${picture.id} is missing. Upload it again`);
    const bytes = await render(original, picture, plan);
    await files.put(key, bytes, contentTypes[plan.format]);
    return bytes;
  }
}
