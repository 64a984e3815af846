import { useLocale } from '../i18n/texts.ts';
import { readDecimal, writeDecimal } from './decimals.ts';
import { useDraft } from './draft.ts';
import { controlClass, Frame, type InputProps } from './frame.tsx';

interface Props extends InputProps<string> {
  /** Of its currency, where that is known. */
  readonly decimals?: number | undefined;
}

/** The amount is text from end to end, so nothing is ever rounded. */
export function MoneyInput({ value, onChange, decimals, ...frame }: Props) {
  const locale = useLocale();
  const [text, setText] = useDraft(
    { value, onChange },
    (amount) => writeDecimal(amount, locale),
    (typed) => readDecimal(typed, decimals) ?? typed.trim(),
  );

  return (
    <Frame {...frame}>
      {(control) => (
        <input
          {...control}
          inputMode={decimals === 0 ? 'numeric' : 'decimal'}
          autoComplete="off"
          className={`${controlClass(frame)} field-figure`}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
    </Frame>
  );
}
