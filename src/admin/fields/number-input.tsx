import { useLocale } from '../i18n/texts.ts';
import { readDecimal, writeDecimal } from './decimals.ts';
import { useDraft } from './draft.ts';
import { controlClass, Frame, type InputProps } from './frame.tsx';

interface Props extends InputProps<number | string> {
  readonly integer?: boolean | undefined;
}

function readNumber(typed: string): number | string {
  const number = Number(readDecimal(typed));
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : typed.trim();
}

/** Not `type="number"`, which reports a typo as an empty field, and changes under the mouse wheel. */
export function NumberInput({ value, onChange, integer, ...frame }: Props) {
  const locale = useLocale();
  const [text, setText] = useDraft({ value, onChange }, (number) => writeDecimal(String(number), locale), readNumber);

  return (
    <Frame {...frame}>
      {(control) => (
        <input
          {...control}
          inputMode={integer ? 'numeric' : 'decimal'}
          autoComplete="off"
          className={`${controlClass(frame)} field-figure`}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
    </Frame>
  );
}
