import { useEffect, useEffectEvent, useId, useState } from 'react';

const names = ['dragstart', 'dragend', 'dragover', 'dragleave', 'drop', 'paste'] as const;

/** The target under the pointer or the focus. Failing that, an open dialog's, or the first that takes the whole page's. */
function targetOf({ target }: Event): Element | null {
  const near = target instanceof Element && target.closest('[data-file-target]');
  const dialog = [...document.querySelectorAll('.modal')].at(-1);
  return near || (dialog ?? document).querySelector('[data-file-target][data-reach="page"]');
}

/** Office programs copy a picture of the text along with the text. */
const isTextPaste = ({ target, clipboardData }: ClipboardEvent) =>
  target instanceof Element &&
  target.closest('input, textarea, [contenteditable]') &&
  clipboardData?.getData('text/plain');

/** Gives the props of an element that takes dropped and pasted files. */
export function useFileTarget(onFiles: ((files: File[]) => void) | undefined, reach: 'page' | 'element' = 'page') {
  const id = useId();
  const [isOver, setOver] = useState(false);
  const take = useEffectEvent((files: File[]) => onFiles?.(files));
  const isOn = onFiles !== undefined;

  useEffect(() => {
    if (!isOn) return;
    // A browser offers an image that is dragged within the page as a file too.
    let isInnerDrag = false;

    function listen(event: DragEvent | ClipboardEvent) {
      const { type } = event;
      const data = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
      const isMine =
        data?.types.includes('Files') &&
        !('clipboardData' in event ? isTextPaste(event) : isInnerDrag || type === 'dragstart') &&
        targetOf(event)?.getAttribute('data-file-target') === id;
      if (type !== 'dragover' && type !== 'dragleave') isInnerDrag = type === 'dragstart';
      setOver(Boolean(isMine) && type === 'dragover');
      if (!isMine || !data) return;
      event.preventDefault();
      event.stopPropagation();
      if (type === 'drop' || type === 'paste') take([...data.files]);
    }

    for (const name of names) document.addEventListener(name, listen, true);
    return () => {
      for (const name of names) document.removeEventListener(name, listen, true);
    };
  }, [id, isOn]);

  return isOn ? { 'data-file-target': id, 'data-reach': reach, 'data-over': isOver } : {};
}
