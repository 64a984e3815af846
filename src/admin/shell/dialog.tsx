import { type ReactNode, useId } from 'react';
import { Modal } from 'react-bootstrap';

interface Props {
  readonly title: string;
  /** Without it, only the dialog's own buttons close it. */
  readonly onDismiss?: () => void;
  readonly wide?: boolean;
  readonly buttons?: ReactNode;
  readonly children?: ReactNode;
}

export function Dialog({ title, onDismiss, wide, buttons, children }: Props) {
  const titleId = useId();
  return (
    <Modal
      show
      centered
      size={wide ? 'lg' : undefined}
      animation={false}
      aria-labelledby={titleId}
      onHide={() => onDismiss?.()}
    >
      <Modal.Body>
        <h2 id={titleId} className="h5 mb-3 text-break">
          {title}
        </h2>
        {children}
        {buttons && <div className="dialog-buttons">{buttons}</div>}
      </Modal.Body>
    </Modal>
  );
}
