import { type ComponentProps, useId, useState } from 'react';
import { useDocument } from '../api/queries.ts';
import { asTexts } from './shapes.ts';

interface Props extends ComponentProps<'input'> {
  readonly value: string;
  /** A field's `suggestions`. Without them, it is a plain input. */
  readonly suggestions: string | undefined;
  /** Values that are not offered. */
  readonly except?: readonly string[];
}

const maxSearchLength = 200;

/** A failure shows nothing, since any value can still be typed. */
function Options({ source, typed, except }: { source: string; typed: string; except: readonly string[] }) {
  const [path = '', parameters] = source.split('?');
  const search = typed.trim().slice(0, maxSearchLength);
  const query = { ...Object.fromEntries(new URLSearchParams(parameters)), 'filter[search]': search };
  const { data } = useDocument(path, query, { keepPrevious: true });
  return asTexts(data?.meta?.values)
    .filter((value) => !except.includes(value))
    .map((value) => <option key={value} value={value} />);
}

/** An input that offers the values in use, in the browser's own list. It asks for them only while it has the focus. */
export function SuggestingInput({ suggestions, except = [], ...input }: Props) {
  const id = useId();
  const [hasFocus, setFocus] = useState(false);
  if (!suggestions) return <input {...input} />;
  return (
    <>
      <input
        {...input}
        list={id}
        onFocus={(event) => {
          setFocus(true);
          input.onFocus?.(event);
        }}
        onBlur={(event) => {
          setFocus(false);
          input.onBlur?.(event);
        }}
      />
      <datalist id={id}>{hasFocus && <Options source={suggestions} typed={input.value} except={except} />}</datalist>
    </>
  );
}
