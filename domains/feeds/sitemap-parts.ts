export interface Size {
  readonly urls: number;
  readonly bytes: number;
}

/** A place among the records of one type: the cursor of a page, and how many of its records come before. */
export interface Position {
  readonly type: string;
  readonly after: string;
  readonly skip: number;
}

/** A record's URLs in all locales. */
export interface Entry extends Size {
  readonly position: Position;
  readonly lastmod: string;
  readonly xml: string;
}

interface Part {
  readonly start: Position;
  size: Size;
  lastmod: string;
}

export interface Layout {
  readonly needsIndex: boolean;
  /** By their names, such as `products-2`. */
  readonly parts: ReadonlyMap<string, Part>;
}

export const nothing: Size = { urls: 0, bytes: 0 };
export const sum = (a: Size, b: Size): Size => ({ urls: a.urls + b.urls, bytes: a.bytes + b.bytes });
export const fits = (size: Size, limit: Size): boolean => size.urls <= limit.urls && size.bytes <= limit.bytes;

/** Fills one part after another, each with one type. The oldest records come first, so a new one moves no other. */
export async function layOut(pages: AsyncIterable<readonly Entry[]>, limit: Size): Promise<Layout> {
  const parts = new Map<string, Part>();
  let total = nothing;
  let part: Part | undefined;
  let number = 0;
  for await (const entries of pages) {
    for (const entry of entries) {
      const { position, lastmod } = entry;
      const isSameType = part?.start.type === position.type;
      if (!part || !isSameType || !fits(sum(part.size, entry), limit)) {
        number = isSameType ? number + 1 : 1;
        part = { start: position, size: nothing, lastmod };
        parts.set(`${position.type}-${number}`, part);
      }
      part.size = sum(part.size, entry);
      if (lastmod > part.lastmod) part.lastmod = lastmod;
      total = sum(total, entry);
    }
  }
  return { parts, needsIndex: !fits(total, limit) };
}
