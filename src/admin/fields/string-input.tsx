import { controlClass, Frame, type InputProps } from './frame.tsx';

interface Props extends InputProps<string> {
  readonly password?: boolean;
}

export function StringInput({ value, onChange, password, ...frame }: Props) {
  return (
    <Frame {...frame}>
      {(control) => (
        <input
          {...control}
          type={password ? 'password' : 'text'}
          // Or a browser would fill in the signed-in user's own password on somebody else's record.
          autoComplete={password ? 'new-password' : 'off'}
          className={controlClass(frame)}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Frame>
  );
}
