/** Keeps the buffers that were used last, up to a total size. */
export class ByteCache {
  readonly #entries = new Map<string, Buffer>();
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** A large file would push out many thumbnails, and gains little from being here. */
  takes(size: number): boolean {
    return size <= this.#maxBytes / 32;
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
