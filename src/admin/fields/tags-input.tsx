import type { ChangeEvent, KeyboardEvent } from 'react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Chip } from './chip.tsx';
import { useDraft } from './draft.ts';
import { controlClass, Frame, type InputProps } from './frame.tsx';
import { SuggestingInput } from './suggesting-input.tsx';

const texts = defineTexts({ add: { en: 'Type, then Enter', ru: 'Введите и нажмите Enter' } });

const joined = (tags: readonly string[], typed: readonly string[]) => [
  ...new Set([...tags, ...typed.map((tag) => tag.trim()).filter(Boolean)]),
];

/** A tag is part of the value from its first letter, so no way of saving can lose it. */
export function TagsInput({ value, onChange, suggestions, ...frame }: InputProps<readonly string[]>) {
  const t = useTexts(texts);
  const [{ tags, text }, setDraft] = useDraft(
    { value, onChange },
    (given) => ({ tags: joined(given, []), text: '' }),
    (draft) => joined(draft.tags, [draft.text]),
  );
  const confirm = () => text && setDraft({ tags: joined(tags, [text]), text: '' });

  function type({ target: { value: typed, list }, nativeEvent }: ChangeEvent<HTMLInputElement>) {
    // A suggestion that is picked is a whole tag, commas and all. Unlike typing, it comes with no `inputType`, or this one.
    const { inputType = 'insertReplacementText' } = nativeEvent as Partial<InputEvent>;
    const offered = Array.from(list?.options ?? [], ({ value }) => value);
    if (inputType === 'insertReplacementText' && offered.includes(typed))
      return setDraft({ tags: joined(tags, [typed]), text: '' });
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
          <SuggestingInput
            suggestions={suggestions}
            except={tags}
            {...control}
            autoComplete="off"
            placeholder={tags.length > 0 ? undefined : t('add')}
            value={text}
            onChange={type}
            onKeyDown={onKeyDown}
            onBlur={confirm}
          />
        </div>
      )}
    </Frame>
  );
}
