import { useLocale } from '../i18n/texts.ts';
import { readDecimal, writeDecimal } from './decimals.ts';
import { useDraft } from './draft.ts';
import { controlClass, Frame, type InputProps } from './frame.tsx';

/** The amount is text from end to end, so nothing is ever rounded. */
export function MoneyInput({ value, onChange, ...frame }: InputProps<string>) {
  const locale = useLocale();
  const [text, setText] = useDraft(
    { value, onChange },
    (amount) => writeDecimal(amount, locale),
    (typed) => readDecimal(typed) ?? typed.trim(),
  );

  return (
    <Frame {...frame}>
      {(control) => (
        <input
          {...control}
          inputMode="decimal"
          autoComplete="off"
          className={`${controlClass(frame)} field-figure`}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
    </Frame>
  );
}
