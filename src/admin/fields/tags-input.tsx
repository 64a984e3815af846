import type { KeyboardEvent } from 'react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Chip } from './chip.tsx';
import { useDraft } from './draft.ts';
import { controlClass, Frame, type InputProps } from './frame.tsx';

const texts = defineTexts({ add: { en: 'Type, then Enter', ru: 'Введите и нажмите Enter' } });

const joined = (tags: readonly string[], typed: readonly string[]) => [
  ...new Set([...tags, ...typed.map((tag) => tag.trim()).filter(Boolean)]),
];

/** A tag is part of the value from its first letter, so no way of saving can lose it. */
export function TagsInput({ value, onChange, ...frame }: InputProps<readonly string[]>) {
  const t = useTexts(texts);
  const [{ tags, text }, setDraft] = useDraft(
    { value, onChange },
    (given) => ({ tags: joined(given, []), text: '' }),
    (draft) => joined(draft.tags, [draft.text]),
  );
  const confirm = () => text && setDraft({ tags: joined(tags, [text]), text: '' });

  function type(typed: string) {
    const parts = typed.split(',');
    setDraft({ tags: joined(tags, parts.slice(0, -1)), text: parts.at(-1)?.trimStart() ?? '' });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Backspace' && !text && !event.repeat) setDraft({ tags: tags.slice(0, -1), text });
    if (event.key !== 'Enter') return;
    event.preventDefault();
    confirm();
  }

  return (
    <Frame {...frame}>
      {(control) => (
        <div className={`${controlClass(frame)} field-box`}>
          {tags.map((tag) => {
            const remove = () => setDraft({ tags: tags.filter((other) => other !== tag), text });
            return <Chip key={tag} name={tag} onRemove={remove} />;
          })}
          <input
            {...control}
            autoComplete="off"
            placeholder={tags.length > 0 ? undefined : t('add')}
            value={text}
            onChange={({ target }) => type(target.value)}
            onKeyDown={onKeyDown}
            onBlur={confirm}
          />
        </div>
      )}
    </Frame>
  );
}
