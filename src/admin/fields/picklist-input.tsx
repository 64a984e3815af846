import { controlClass, Frame, type InputProps } from './frame.tsx';

type Choice = string | number | boolean;

interface Props extends InputProps<unknown, Choice | null> {
  readonly options: readonly { readonly value: Choice; readonly label: string }[];
  /** The name of the empty choice, where there is one. */
  readonly emptyLabel?: string | undefined;
}

export function PicklistInput({ value, onChange, options, emptyLabel, ...frame }: Props) {
  const chosen = String(value ?? '');
  const find = (text: string) => options.find((option) => String(option.value) === text);

  return (
    <Frame {...frame}>
      {(control) => (
        <select
          {...control}
          className={controlClass(frame, 'form-select')}
          value={chosen}
          onChange={({ target }) => onChange(find(target.value)?.value ?? null)}
        >
          {emptyLabel !== undefined && <option value="">{emptyLabel}</option>}
          {/* Without it, a browser would show the first option as if it were the value. */}
          {!find(chosen) && (chosen !== '' || emptyLabel === undefined) && (
            <option value={chosen} disabled>
              {chosen}
            </option>
          )}
          {options.map((option) => (
            <option key={String(option.value)} value={String(option.value)}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Frame>
  );
}
