import { DOMParser } from '@tiptap/pm/model';
import { type Editor, EditorContent, useEditor } from '@tiptap/react';
import { useContext, useEffect, useRef, useState } from 'react';
import { useFileTarget } from '../pictures/file-target.ts';
import { pictureOf, RecordPictures, useLibrary } from '../pictures/library.ts';
import { Picker } from '../pictures/picker.tsx';
import { UploadList } from '../pictures/uploads.tsx';
import { useUploads } from '../pictures/use-uploads.ts';
import type { Control } from './frame.tsx';
import { loaded } from './rich-text-load.ts';
import { extensions } from './rich-text-schema.ts';
import { isSameMarkup, withSameEdit } from './rich-text-source.ts';
import { Tools } from './rich-text-tools.tsx';
import { written } from './rich-text-write.ts';
import type { Picture } from './shapes.ts';

function toolsOf(editor: Editor) {
  const chain = () => editor.chain().focus();
  const toggle = (active: boolean, command: () => { run(): boolean }) => ({ active, run: () => command().run() });
  const heading = (level: 2 | 3) =>
    toggle(editor.isActive('heading', { level }), () => chain().toggleHeading({ level }));

  function link(href: string) {
    if (!href) return chain().extendMarkRange('link').unsetLink().run();
    if (!editor.can().setLink({ href })) return false;
    if (!editor.state.selection.empty || editor.isActive('link'))
      return chain().extendMarkRange('link').setLink({ href }).run();
    return chain()
      .insertContent({ type: 'text', text: href, marks: [{ type: 'link', attrs: { href } }] })
      .run();
  }

  return {
    bold: toggle(editor.isActive('bold'), () => chain().toggleBold()),
    italic: toggle(editor.isActive('italic'), () => chain().toggleItalic()),
    heading: heading(2),
    subheading: heading(3),
    bullets: toggle(editor.isActive('bulletList'), () => chain().toggleBulletList()),
    numbers: toggle(editor.isActive('orderedList'), () => chain().toggleOrderedList()),
    quote: toggle(editor.isActive('blockquote'), () => chain().toggleBlockquote()),
    link: { active: editor.isActive('link'), address: editor.getAttributes('link').href ?? '', run: link },
    image: { active: false, address: '', run: (src: string) => src !== '' && chain().setImage({ src }).run() },
  };
}

interface Props {
  readonly control: Control;
  readonly value: string;
  onChange(html: string): void;
  /** Called when it is given HTML that it cannot hold in full. */
  onUnfit(): void;
}

export default function RichTextEditor({ control, value, onChange, onUnfit }: Props) {
  // The HTML as it was given, and the editor's own spelling of it. While the two mean the same, the first is the value.
  const first = useRef({ given: '', spelled: '' });
  const shown = useRef<{ editor: Editor; html: string; spelled: string }>(undefined);
  const aria = Object.entries(control).filter(([, text]) => text !== undefined);

  const editor = useEditor({
    extensions,
    shouldRerenderOnTransaction: true,
    editorProps: {
      attributes: {
        ...Object.fromEntries(aria.map(([name, text]) => [name, String(text)])),
        role: 'textbox',
        'aria-multiline': 'true',
        tabindex: '0',
        class: 'field-rich-text',
      },
    },
    onUpdate({ editor }) {
      const spelled = written(editor.getHTML());
      const last = shown.current;
      const html =
        spelled === first.current.spelled
          ? first.current.given
          : (spelled && last && withSameEdit(last.html, last.spelled, spelled)) || spelled;
      shown.current = { editor, html, spelled };
      onChange(html);
    },
  });

  useEffect(() => {
    if (editor.isDestroyed || (shown.current?.editor === editor && shown.current.html === value)) return;
    // Given a string, Tiptap would drop a line break that is the only space between two words.
    const content = DOMParser.fromSchema(editor.schema).parse(loaded(value)).toJSON();
    editor.chain().setMeta('addToHistory', false).setContent(content, { emitUpdate: false }).run();
    const spelled = written(editor.getHTML());
    shown.current = { editor, html: value, spelled };
    first.current = { given: value, spelled };
    if (!isSameMarkup(value, spelled || (value.includes('<p') ? '<p></p>' : ''))) onUnfit();
  }, [editor, value, onUnfit]);

  const library = useLibrary();
  const suggested = useContext(RecordPictures);
  const [isChoosing, setChoosing] = useState(false);
  function insert(pictures: readonly Picture[]) {
    const images = pictures.map(({ url, alt }) => ({ type: 'image', attrs: { src: url, alt } }));
    if (!editor.isDestroyed) editor.chain().focus().insertContent(images).run();
  }
  const uploads = useUploads(library, (record) => insert([pictureOf(record)]));
  const target = useFileTarget(uploads.add, 'element');

  return (
    <>
      <Tools tools={toolsOf(editor)} onChoosePicture={library && (() => setChoosing(true))} />
      <EditorContent editor={editor} {...target} />
      <UploadList uploads={uploads} />
      {isChoosing && <Picker suggested={suggested} onChoose={insert} onClose={() => setChoosing(false)} />}
    </>
  );
}
