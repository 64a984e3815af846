import { controlClass, Frame, type InputProps } from './frame.tsx';
import { SuggestingInput } from './suggesting-input.tsx';

interface Props extends InputProps<string> {
  readonly password?: boolean;
}

export function StringInput({ value, onChange, password, suggestions, ...frame }: Props) {
  return (
    <Frame {...frame}>
      {(control) => (
        <SuggestingInput
          suggestions={suggestions}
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
