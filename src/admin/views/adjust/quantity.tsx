import { useId } from 'react';
import { useIntl } from 'react-intl';
import { type Adjustment, deltaOf } from './use-adjustment.ts';

interface Props {
  readonly id: string;
  readonly title: string;
  readonly label: string;
  readonly stored: number;
  readonly adjustment: Adjustment;
}

/** A number that is edited in place, with the difference that saving it would make. */
export function Quantity({ id, title, label, stored, adjustment: { edits, refusal, isInDoubt, set } }: Props) {
  const intl = useIntl();
  const deltaId = useId();
  const edit = edits.get(id);
  const delta = edit ? deltaOf(edit) : 0;
  const isInvalid = refusal?.id === id;

  return (
    <span className="adjust-quantity">
      <span id={deltaId}>{delta ? intl.formatNumber(delta, { signDisplay: 'always' }) : ''}</span>
      <input
        className={`form-control form-control-sm${isInvalid ? ' is-invalid' : ''}`}
        inputMode="numeric"
        autoComplete="off"
        aria-label={`${label}: ${title}`}
        aria-describedby={deltaId}
        readOnly={isInDoubt}
        aria-invalid={isInvalid}
        data-changed={delta !== 0}
        value={edit?.text ?? stored}
        onChange={({ target }) => set(id, { title, shown: edit?.shown ?? stored, text: target.value })}
        onFocus={({ target }) => target.select()}
        onBlur={() => edit && delta === 0 && set(id)}
        onKeyDown={({ key }) => key === 'Escape' && set(id)}
      />
    </span>
  );
}
