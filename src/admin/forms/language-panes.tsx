import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Control, useFormState, useWatch } from 'react-hook-form';
import type { FieldDescription } from 'shelfline/contracts';
import { SafeHtml } from '../fields/safe-html.tsx';
import { asText, isBlank } from '../fields/shapes.ts';
import { languageName, textIn } from '../i18n/languages.ts';
import { defineTexts, useLocale, useTexts } from '../i18n/texts.ts';
import { type Languages, translatedInto } from './use-languages.ts';
import { type Values, valueAt } from './values.ts';
import '../fields/rich-text.css';
import './languages.css';

const texts = defineTexts({
  language: { en: 'Language of the texts', ru: 'Язык текстов' },
  original: { en: 'Original', ru: 'Оригинал' },
  filled: { en: '{count} of {total}', ru: '{count} из {total}' },
  faulty: { en: 'Has errors', ru: 'Есть ошибки' },
  empty: { en: 'Empty', ru: 'Не заполнено' },
  fallback: {
    en: 'Where a field is left empty, readers get the original.',
    ru: 'Если поле оставить пустым, читатели увидят оригинал.',
  },
  fallbackVia: {
    en: 'Where a field is left empty, readers get the text in {language}, or else the original.',
    ru: 'Если поле оставить пустым, читатели увидят перевод ({language}), а без него оригинал.',
  },
});

interface Props<Field extends FieldDescription> {
  readonly languages: Languages;
  /** All of the form's fields. */
  readonly fields: readonly Field[];
  readonly control: Control<Values>;
  render(field: Field): ReactNode;
  /** The record's own fields. */
  readonly children: ReactNode;
}

const languagesOf = (fields: readonly FieldDescription[]) => [
  ...new Set(fields.flatMap((field) => translatedInto(field) ?? [])),
];

const originalIn = (values: Values, { standsFor }: FieldDescription) => asText(valueAt(values, standsFor?.field ?? ''));

const ownLanguageOf = (fields: readonly FieldDescription[]) =>
  fields.find(({ lang, standsFor }) => lang && !standsFor)?.lang;

function Switch({ languages, fields, control }: Omit<Props<FieldDescription>, 'render' | 'children'>) {
  const t = useTexts(texts);
  const locale = useLocale();
  const values = useWatch({ control });
  const { errors } = useFormState({ control });
  const own = ownLanguageOf(fields);

  return (
    <fieldset className="languages" aria-label={t('language')}>
      {[undefined, ...languagesOf(fields)].map((lang) => {
        const members = fields.filter((field) => translatedInto(field) === lang);
        const count = members.filter(({ name }) => !isBlank(values[name])).length;
        const total = members.filter((field) => !isBlank(values[field.name]) || originalIn(values, field)).length;
        const tag = lang ?? own;
        return (
          <button
            key={lang ?? ''}
            type="button"
            aria-pressed={lang === languages.chosen}
            onClick={() => languages.choose(lang)}
          >
            <span className="languages-name">{tag && languageName(tag, locale)}</span>{' '}
            <span
              className={`value-badge ${lang && count > 0 ? (count < total ? 'value-yellow' : 'value-green') : ''}`}
            >
              {lang ? (count > 0 ? t('filled', { count, total }) : t('empty')) : t('original')}
            </span>
            {members.some(({ name }) => errors[name]) && (
              <CircleAlert size={16} className="text-danger" role="img" aria-label={t('faulty')} />
            )}
          </button>
        );
      })}
    </fieldset>
  );
}

interface OriginalProps {
  readonly field: FieldDescription;
  readonly lang: string | undefined;
  readonly control: Control<Values>;
}

/** As it stands in the form, saved or not. */
function Original({ field, lang, control }: OriginalProps) {
  const t = useTexts(texts);
  const text = useWatch({ control, compute: (values: Values) => originalIn(values, field) });
  const isHtml = field.widget === 'html';
  return (
    <dl className="translation-original">
      <dt>{t('original')}</dt>
      {text ? (
        <dd {...textIn(lang)} className={isHtml ? 'field-rich-text' : 'translation-plain'}>
          {isHtml ? <SafeHtml html={text} /> : text}
        </dd>
      ) : (
        <dd className="text-body-secondary">{t('empty')}</dd>
      )}
    </dl>
  );
}

/** A form's language switch, and under it the record's own fields or one language's translations. */
export function LanguagePanes<Field extends FieldDescription>({ render, children, ...props }: Props<Field>) {
  const t = useTexts(texts);
  const locale = useLocale();
  const { languages, fields, control } = props;
  const all = languagesOf(fields);
  if (all.length === 0) return children;

  function pane(lang: string) {
    const broader = all
      .filter((other) => lang.startsWith(`${other}-`))
      .sort()
      .at(-1);
    return (
      <div key={lang} hidden={lang !== languages.chosen} className="card translations">
        <p className="m-0 text-body-secondary">
          {broader ? t('fallbackVia', { language: languageName(broader, locale) }) : t('fallback')}
        </p>
        {fields
          .filter((field) => translatedInto(field) === lang)
          .map((field) => (
            <div key={field.name} className="translation">
              <Original field={field} lang={ownLanguageOf(fields)} control={control} />
              {render(field)}
            </div>
          ))}
      </div>
    );
  }

  return (
    <>
      <Switch {...props} />
      <div hidden={languages.chosen !== undefined}>{children}</div>
      {all.filter((lang) => languages.opened.has(lang)).map(pane)}
    </>
  );
}
