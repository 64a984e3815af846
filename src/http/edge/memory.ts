import type { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { isRead } from './body.ts';
import { HttpError } from './errors.ts';
import type { HttpSettings } from './settings.ts';

/** A response below this size is never refused for the sake of others. */
const smallBytes = 1024 * 1024;

/** How many records that can be large are read at a time. Their size is known only once they are in memory. */
const maxLoading = 200;

/** About how many bytes a value takes as JSON, at a fraction of the cost of writing it. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string') return (value.length > 200 ? Buffer.byteLength(value) : value.length) + 3;
  if (typeof value !== 'object' || value === null) return 6;
  let size = 2;
  if (Array.isArray(value)) for (const item of value) size += sizeOf(item);
  else for (const key in value) size += key.length + 3 + sizeOf((value as Record<string, unknown>)[key]);
  return size;
}

/** Bounds the memory that all the reads under way take together. Writes are left alone: they run one at a time. */
export class ResponseMemory {
  readonly #settings: HttpSettings;
  readonly #held = new Map<IncomingMessage, number>();
  readonly #waiting: { readonly count: number; start(): void }[] = [];
  #loading = 0;

  constructor(settings: HttpSettings) {
    this.#settings = settings;
  }

  /** Runs a query for up to `count` records, after waiting its turn if they can be large. */
  async load<T>(
    request: IncomingMessage,
    model: { readonly canBeLarge: boolean },
    count: number,
    query: () => Promise<T>,
  ): Promise<T> {
    if (!model.canBeLarge || !isRead(request)) return query();
    await new Promise<void>((start) => {
      this.#waiting.push({ count, start });
      this.#admit();
    });
    try {
      return await query();
    } finally {
      this.#loading -= count;
      this.#admit();
    }
  }

  /** Notes how much a request holds by now, and refuses it if the others leave no room for that. */
  hold(request: IncomingMessage, bytes: number): void {
    if (bytes < smallBytes || !isRead(request)) return;
    this.#held.delete(request);
    const others = this.#held.values().reduce((sum, held) => sum + held, 0);
    if (others > 0 && others + bytes > 2 * this.#settings.maxResponseBytes) {
      const detail = 'The server is busy with other large responses. Try again, or ask for less.';
      throw new HttpError(503, [{ detail }], { 'retry-after': '1' });
    }
    this.#held.set(request, bytes);
  }

  isLarge(request: IncomingMessage): boolean {
    return this.#held.has(request);
  }

  /** Frees a request's share once its response has left. A client that stops reading is cut off. */
  releaseAfter(request: IncomingMessage, response: ServerResponse): void {
    if (!this.#held.has(request)) return;
    const { socket } = request;
    const release = () => {
      this.#held.delete(request);
      socket.off('close', release);
    };
    if (socket.destroyed) release();
    else {
      socket.once('close', release);
      response.once('finish', release);
      if (socket instanceof Socket) socket.setTimeout(this.#settings.receiveTimeoutMs);
    }
  }

  #admit(): void {
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      if (this.#loading > 0 && this.#loading + next.count > maxLoading) return;
      this.#loading += next.count;
      this.#waiting.shift();
      next.start();
    }
  }
}
