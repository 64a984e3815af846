const admitEvery = 31;

/** Keeps the buffers that were used last, up to a total size. */
export class ByteCache {
  readonly #entries = new Map<string, Buffer>();
  readonly #maxBytes: number;
  #bytes = 0;
  #offersWhenFull = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /**
   * A large file would push out many thumbnails. Taking a file in costs twice as much as streaming it, so a full cache
   * takes only some of those offered: a popular one soon gets in, and a crawl of the whole library stays cheap.
   */
  admits(size: number): boolean {
    if (size > this.#maxBytes / 32) return false;
    return this.#bytes + size <= this.#maxBytes || ++this.#offersWhenFull % admitEvery === 0;
  }

  get(key: string): Buffer | undefined {
    const bytes = this.#entries.get(key);
    if (bytes && this.#entries.delete(key)) this.#entries.set(key, bytes);
    return bytes;
  }

  add(key: string, bytes: Buffer): void {
    if (this.#entries.has(key)) return;
    this.#entries.set(key, bytes);
    this.#bytes += bytes.length;
    for (const [oldest, { length }] of this.#entries) {
      if (this.#bytes <= this.#maxBytes) return;
      this.#entries.delete(oldest);
      this.#bytes -= length;
    }
  }
}
