import { type DragEvent, useState } from 'react';

/** Gives the row at an index the props of its handle, and those that let another row be dropped in its place. */
export function useReorder(onMove: (from: number, to: number) => void) {
  const [drag, setDrag] = useState<{ from: number; to: number }>();

  return (index: number) => {
    function hover(event: DragEvent) {
      if (!drag) return;
      event.preventDefault();
      if (drag.to !== index) setDrag({ ...drag, to: index });
    }
    const side = drag?.to === index ? (index < drag.from ? 'before' : 'after') : undefined;

    return {
      handle: {
        draggable: true,
        onDragStart({ dataTransfer }: DragEvent) {
          // Firefox starts no drag without data, and plain text could be dropped into an input.
          dataTransfer.setData('application/x-row', String(index));
          dataTransfer.effectAllowed = 'move';
          setDrag({ from: index, to: index });
        },
        onDragEnd: () => setDrag(undefined),
      },
      row: {
        'data-drag': drag?.from === index ? 'source' : side,
        onDragEnter: hover,
        onDragOver: hover,
        onDrop(event: DragEvent) {
          if (!drag) return;
          event.preventDefault();
          onMove(drag.from, index);
          setDrag(undefined);
        },
      },
    };
  };
}

export type Reordering = ReturnType<ReturnType<typeof useReorder>>;
