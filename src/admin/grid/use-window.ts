import { useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

/** Up to so many rows are all drawn, and scroll with the page. */
const maxPlain = 40;
const usualHeight = 50;
/** In pixels: the box's greatest height, and how far past its edges rows are drawn. */
const [boxHeight, margin] = [640, 300];

/** Which rows of a long table to draw. Each is an element with `data-key` and `data-row` in `box`, which scrolls. */
export function useWindow(rows: readonly { readonly key: string }[]) {
  const box = useRef<HTMLDivElement>(null);
  const heights = useRef(new Map<string, number>());
  const [top, setTop] = useState(0);
  const isLong = rows.length > maxPlain;

  useLayoutEffect(() => {
    if (!isLong) return;
    for (const { dataset, offsetHeight } of box.current?.querySelectorAll<HTMLElement>('[data-key]') ?? [])
      if (offsetHeight > 0) heights.current.set(dataset.key ?? '', offsetHeight);
  });

  let total = 0;
  const ends = rows.map(({ key }) => {
    total += heights.current.get(key) ?? usualHeight;
    return total;
  });
  const rowAt = (offset: number) => ends.findLastIndex((end) => end <= offset) + 1;
  const from = Math.min(top, total - boxHeight);
  const [start, end] = isLong ? [rowAt(from - margin), rowAt(from + boxHeight + margin) + 1] : [0, rows.length];

  /** Draws a row if need be, and gives its element. */
  function reveal(index: number): HTMLElement | null | undefined {
    const find = () => box.current?.querySelector<HTMLElement>(`[data-row="${index}"]`);
    if (!find() && box.current && index >= 0) {
      const offset = ends[index - 1] ?? total;
      flushSync(() => setTop(index === 0 ? 0 : offset));
      box.current.scrollTop = index === 0 ? 0 : offset;
    }
    return find();
  }

  return {
    start,
    end,
    above: ends[start - 1] ?? 0,
    below: total - (ends[end - 1] ?? total),
    reveal,
    /** For the content. Removing the focused row lays it out between two windows, which would lose the scroll position. */
    minHeight: isLong ? total : 0,
    boxProps: {
      ref: box,
      style: isLong ? { maxHeight: `min(${boxHeight}px, 75vh)` } : {},
      onScroll: () => setTop(box.current?.scrollTop ?? 0),
    },
  };
}
