import { controlClass, Frame, type InputProps } from './frame.tsx';

export function CheckboxInput({ value, onChange, ...frame }: InputProps<boolean>) {
  return (
    <Frame {...frame} required={false} check>
      {(control) => (
        <input
          {...control}
          type="checkbox"
          className={controlClass({ error: frame.error }, 'form-check-input')}
          checked={value}
          onChange={({ target }) => onChange(target.checked)}
        />
      )}
    </Frame>
  );
}
