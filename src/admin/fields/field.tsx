import type { FieldDescription } from 'shelfline/contracts';
import { useDescription } from '../api/queries.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { FocalPointInput } from '../pictures/focal-point.tsx';
import { CheckboxInput } from './checkbox-input.tsx';
import { ChoicesInput } from './choices-input.tsx';
import { DateInput } from './date-input.tsx';
import type { InputProps } from './frame.tsx';
import { ImageInput } from './image-input.tsx';
import { ImagesInput } from './images-input.tsx';
import { JsonInput } from './json-input.tsx';
import { MoneyInput } from './money-input.tsx';
import { NumberInput } from './number-input.tsx';
import { PairsInput } from './pairs-input.tsx';
import { PicklistInput } from './picklist-input.tsx';
import { RelatedInput } from './related-input.tsx';
import { RichTextInput } from './rich-text-input.tsx';
import { SaleInput } from './sale-input.tsx';
import { SeoInput } from './seo-input.tsx';
import { asPictures, asPoint, asSale, asSeo, asText, asTexts } from './shapes.ts';
import { StringInput } from './string-input.tsx';
import { TagsInput } from './tags-input.tsx';
import { TextareaInput } from './textarea-input.tsx';

const texts = defineTexts({
  any: { en: 'Any', ru: 'Все' },
  none: { en: 'Not set', ru: 'Не выбрано' },
  yes: { en: 'Yes', ru: 'Да' },
  no: { en: 'No', ru: 'Нет' },
});

interface Props extends Omit<InputProps<unknown>, 'label' | 'hint' | 'required' | 'lang'> {
  readonly field: FieldDescription;
  /** Makes a checkbox three-way, and lets a picklist be empty. */
  readonly asFilter?: boolean | undefined;
}

/** Picks the wrapper for a field. Values are the API's own, and unreadable text is passed on for the server to refuse. */
export function Field({ field, value, onChange, asFilter, ...rest }: Props) {
  const t = useTexts(texts);
  const { label, hint, lang, required, nullable, related } = field;
  const target = useDescription(related?.type);
  const props = {
    ...rest,
    label,
    hint,
    lang,
    suggestions: field.suggestions,
    required: required && !asFilter,
    onChange: (changed: unknown) => onChange(changed === '' && nullable ? null : changed),
  };

  switch (field.widget) {
    case 'string':
    case 'password':
      return <StringInput {...props} password={field.widget === 'password'} value={asText(value)} />;
    case 'textarea':
      return <TextareaInput {...props} value={asText(value)} />;
    case 'number':
      return (
        <NumberInput {...props} integer={field.integer} value={typeof value === 'number' ? value : asText(value)} />
      );
    case 'money':
      return <MoneyInput {...props} decimals={field.decimals} value={asText(value)} />;
    case 'checkbox': {
      if (!asFilter) return <CheckboxInput {...props} value={value === true} />;
      const options = [true, false].map((answer) => ({ value: answer, label: t(answer ? 'yes' : 'no') }));
      return <PicklistInput {...props} options={options} emptyLabel={t('any')} value={value} />;
    }
    case 'picklist': {
      const emptyLabel = asFilter ? t('any') : nullable ? t('none') : undefined;
      return <PicklistInput {...props} options={field.options ?? []} emptyLabel={emptyLabel} value={value} />;
    }
    case 'html':
      return <RichTextInput {...props} value={asText(value)} />;
    case 'date':
      return <DateInput {...props} takesDay={field.takesDay} value={asText(value)} />;
    case 'related': {
      const { by = 'id', toMany = false } = related ?? {};
      const values = asTexts(value);
      // With no description of the other side there is nothing to search, but its ids can still be typed.
      if (!target)
        return toMany ? <TagsInput {...props} value={values} /> : <StringInput {...props} value={asText(value)} />;
      const choose = (chosen: readonly string[]) => onChange(toMany ? chosen : (chosen[0] ?? null));
      return (
        <RelatedInput
          {...props}
          offersNew={!asFilter}
          target={target}
          by={by}
          many={toMany}
          value={values}
          onChange={choose}
        />
      );
    }
    case 'tags':
      if (field.options?.length) return <ChoicesInput {...props} options={field.options} value={asTexts(value)} />;
      return <TagsInput {...props} value={asTexts(value)} />;
    case 'images':
      return <ImagesInput {...props} value={asPictures(value)} />;
    case 'image':
      return <ImageInput {...props} value={asPictures(value)[0] ?? null} />;
    case 'focalPoint':
      return <FocalPointInput {...props} value={asPoint(value)} />;
    case 'sale':
      return <SaleInput {...props} value={asSale(value)} />;
    case 'seo':
      return <SeoInput {...props} value={asSeo(value)} />;
    case 'pairs':
      return <PairsInput {...props} value={value || {}} />;
    case 'table':
    case 'json':
      return <JsonInput {...props} value={value} />;
  }
}
