import { Code } from 'lucide-react';
import { lazy, Suspense, useCallback, useState } from 'react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { controlClass, Frame, type InputProps } from './frame.tsx';
import { IconButton } from './icon-button.tsx';
import './rich-text.css';

const Editor = lazy(() => import('./rich-text-editor.tsx'));

const texts = defineTexts({
  source: { en: 'Edit as HTML', ru: 'Править HTML' },
  unfit: {
    en: 'This text has markup that the visual editor would drop, so it is shown as HTML.',
    ru: 'В тексте есть разметка, которую визуальный редактор не сохранит, поэтому показан HTML.',
  },
  anyway: { en: 'Edit visually anyway', ru: 'Всё равно открыть редактор' },
  lossy: {
    en: 'Changing the text here drops the markup that this editor cannot show.',
    ru: 'Если изменить текст здесь, разметка, которую редактор не показывает, пропадёт.',
  },
});

/** `unfit` is the source, shown because the editor would lose something, and `lossy` is the editor in spite of that. */
type Mode = 'visual' | 'source' | 'unfit' | 'lossy';

export function RichTextInput({ value, onChange, ...frame }: InputProps<string>) {
  const t = useTexts(texts);
  const [mode, setMode] = useState<Mode>('visual');
  const onUnfit = useCallback(() => setMode((now) => (now === 'visual' ? 'unfit' : now)), []);
  const isSource = mode === 'source' || mode === 'unfit';

  return (
    <Frame {...frame}>
      {(control) => (
        <div className={`${controlClass(frame)} field-rich`}>
          <div className="field-rich-switch">
            <IconButton
              icon={Code}
              label={t('source')}
              aria-pressed={isSource}
              onClick={() => setMode(isSource ? 'visual' : 'source')}
            />
          </div>
          {isSource ? (
            <>
              <div className="field-rich-bar small text-body-secondary">
                {mode === 'unfit' && (
                  <span className="px-2">
                    {t('unfit')}{' '}
                    <button
                      type="button"
                      className="btn btn-link btn-sm p-0 align-baseline"
                      onClick={() => setMode('lossy')}
                    >
                      {t('anyway')}
                    </button>
                  </span>
                )}
              </div>
              <textarea
                {...control}
                className="field-rich-text font-monospace small"
                spellCheck={false}
                value={value}
                onChange={({ target }) => onChange(target.value)}
              />
            </>
          ) : (
            <Suspense fallback={<div className="field-rich-waiting" />}>
              <Editor control={control} value={value} onChange={onChange} onUnfit={onUnfit} />
            </Suspense>
          )}
          {mode === 'lossy' && <div className="px-3 py-1 small text-warning-emphasis border-top">{t('lossy')}</div>}
        </div>
      )}
    </Frame>
  );
}
