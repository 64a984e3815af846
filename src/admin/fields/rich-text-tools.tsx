import {
  Bold,
  Check,
  Heading2,
  Heading3,
  ImagePlus,
  Images,
  Italic,
  Link,
  List,
  ListOrdered,
  Quote,
  X,
} from 'lucide-react';
import { type KeyboardEvent, useState } from 'react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { IconButton } from './icon-button.tsx';

const texts = defineTexts({
  bold: { en: 'Bold', ru: 'Жирный' },
  italic: { en: 'Italic', ru: 'Курсив' },
  heading: { en: 'Heading', ru: 'Заголовок' },
  subheading: { en: 'Subheading', ru: 'Подзаголовок' },
  bullets: { en: 'Bulleted list', ru: 'Маркированный список' },
  numbers: { en: 'Numbered list', ru: 'Нумерованный список' },
  quote: { en: 'Quotation', ru: 'Цитата' },
  link: { en: 'Link', ru: 'Ссылка' },
  image: { en: 'Picture', ru: 'Картинка' },
  library: { en: 'Picture from the library', ru: 'Картинка из библиотеки' },
  address: { en: 'Web address', ru: 'Веб-адрес' },
  apply: { en: 'Apply', ru: 'Применить' },
  cancel: { en: 'Cancel', ru: 'Отмена' },
});

interface Tool {
  readonly active: boolean;
  /** Set for a tool that asks for an address first: the one to start from. */
  readonly address?: string;
  /** False if the address was refused. */
  run(address: string): boolean;
}

const icons = [
  ['bold', Bold],
  ['italic', Italic],
  ['heading', Heading2],
  ['subheading', Heading3],
  ['bullets', List],
  ['numbers', ListOrdered],
  ['quote', Quote],
  ['link', Link],
  ['image', ImagePlus],
] as const;

type ToolName = (typeof icons)[number][0];

interface Props {
  readonly tools: Readonly<Record<ToolName, Tool>>;
  /** Given where there are pictures to choose from. */
  readonly onChoosePicture: (() => void) | undefined;
}

const focusOnMount = (input: HTMLInputElement | null) => input?.focus();

export function Tools({ tools, onChoosePicture }: Props) {
  const t = useTexts(texts);
  const [asking, setAsking] = useState<{ name: ToolName; address: string; refused?: boolean }>();

  function start(name: ToolName) {
    const { address, run } = tools[name];
    if (address === undefined) run('');
    else setAsking({ name, address });
  }

  function apply() {
    if (asking) setAsking(tools[asking.name].run(asking.address.trim()) ? undefined : { ...asking, refused: true });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') setAsking(undefined);
    if (event.key !== 'Enter') return;
    event.preventDefault();
    apply();
  }

  return (
    <>
      <div className="field-rich-bar">
        {icons.map(([name, icon]) => (
          <IconButton
            key={name}
            icon={icon}
            label={t(name)}
            aria-pressed={tools[name].active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => start(name)}
          />
        ))}
        {onChoosePicture && (
          <IconButton icon={Images} label={t('library')} aria-haspopup="dialog" onClick={onChoosePicture} />
        )}
      </div>
      {asking && (
        <div className="d-flex align-items-center gap-1 p-1 border-bottom">
          <input
            ref={focusOnMount}
            className={`form-control form-control-sm ${asking.refused ? 'is-invalid' : ''}`}
            aria-label={t('address')}
            aria-invalid={asking.refused}
            placeholder="https://"
            value={asking.address}
            onChange={({ target }) => setAsking({ name: asking.name, address: target.value })}
            onKeyDown={onKeyDown}
          />
          <IconButton icon={Check} label={t('apply')} onClick={apply} />
          <IconButton icon={X} label={t('cancel')} onClick={() => setAsking(undefined)} />
        </div>
      )}
    </>
  );
}
