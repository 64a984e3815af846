import type { Seo } from 'shelfline/contracts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Frame, type InputProps } from './frame.tsx';
import { StringInput } from './string-input.tsx';
import { TextareaInput } from './textarea-input.tsx';

const texts = defineTexts({
  title: { en: 'Page title', ru: 'Заголовок страницы' },
  description: { en: 'Text under the title', ru: 'Текст под заголовком' },
});

export function SeoInput({ value, onChange, ...frame }: InputProps<Seo>) {
  const t = useTexts(texts);
  const part = (name: keyof Seo) => ({
    label: t(name),
    lang: frame.lang,
    value: value[name] ?? '',
    onChange: (text: string) => onChange({ ...value, [name]: text || null }),
  });

  return (
    <Frame {...frame} group>
      {() => (
        <div className="field-parts">
          <StringInput {...part('title')} />
          <TextareaInput {...part('description')} />
        </div>
      )}
    </Frame>
  );
}
