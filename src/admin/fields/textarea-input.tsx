import { controlClass, Frame, type InputProps } from './frame.tsx';

interface Props extends InputProps<string> {
  readonly code?: boolean;
}

export function TextareaInput({ value, onChange, code, ...frame }: Props) {
  return (
    <Frame {...frame}>
      {(control) => (
        <textarea
          {...control}
          className={`${controlClass(frame)} ${code ? 'field-code' : ''}`}
          rows={frame.compact ? 1 : 4}
          spellCheck={!code}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Frame>
  );
}
