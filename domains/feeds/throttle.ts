import { Readable } from 'node:stream';
import type { Clock } from 'shelfline';
import { Failure } from 'shelfline/contracts';

const stallMs = 30_000;

interface Download {
  stream?: Readable;
  /** Since when it has waited for its reader. It is unset while the reader waits for it. */
  idleSince?: number | undefined;
}

/** Anyone can ask for a feed, so only a few are open at once, and only one page of records is read at a time. */
export class Throttle {
  readonly #open = new Set<Download>();
  readonly #maxOpen: number;
  readonly #clock: Clock;
  #lastStep: Promise<unknown> = Promise.resolve();

  constructor(maxOpen: number, clock: Clock) {
    this.#maxOpen = maxOpen;
    this.#clock = clock;
  }

  /** Runs work after the steps that were asked for before it. */
  step<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#lastStep.then(work);
    this.#lastStep = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }

  async open(prepare: () => Promise<AsyncIterable<string>>): Promise<Readable> {
    const now = () => this.#clock.now().getTime();
    const download = this.#admit(now());
    const close = () => this.#open.delete(download);
    async function* watched(pieces: AsyncIterable<string>) {
      download.idleSince = undefined;
      for await (const piece of pieces) {
        download.idleSince = now();
        yield piece;
        download.idleSince = undefined;
      }
    }
    try {
      download.stream = Readable.from(watched(await prepare()), { objectMode: false });
      download.idleSince = now();
      return download.stream.once('end', close).once('close', close);
    } catch (error) {
      close();
      throw error;
    }
  }

  #admit(now: number): Download {
    if (this.#open.size >= this.#maxOpen) {
      const stalled = [...this.#open].find(({ idleSince = now }) => now - idleSince >= stallMs);
      if (!stalled)
        throw new Failure('unavailable', [{ message: 'Too many feeds are being read. Try again shortly.' }], 30);
      this.#open.delete(stalled);
      stalled.stream?.destroy();
    }
    const download = {};
    this.#open.add(download);
    return download;
  }
}
