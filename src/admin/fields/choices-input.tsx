import type { EnumOption } from 'shelfline/contracts';
import { Frame, type InputProps } from './frame.tsx';

interface Props extends InputProps<readonly string[]> {
  readonly options: readonly EnumOption[];
}

/** Any number of a few known texts. */
export function ChoicesInput({ value, onChange, options, ...frame }: Props) {
  return (
    <Frame {...frame} group>
      {() => (
        <div className="field-ticks">
          {options.map(({ value: choice, label }) => (
            <label key={choice} className="form-check">
              <input
                type="checkbox"
                className="form-check-input"
                checked={value.includes(String(choice))}
                onChange={({ target }) =>
                  onChange(
                    target.checked ? [...value, String(choice)] : value.filter((other) => other !== String(choice)),
                  )
                }
              />
              {label}
            </label>
          ))}
        </div>
      )}
    </Frame>
  );
}
