import { useRef, useState } from 'react';
import { Button, Form, InputGroup } from 'react-bootstrap';
import type { ResourceDescription } from 'shelfline/contracts';
import type { Resource } from '../api/documents.ts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Dialog } from '../shell/dialog.tsx';

const texts = defineTexts({
  once: {
    en: 'Copy it now and keep it somewhere safe. It will not be shown again.',
    ru: 'Скопируйте значение и сохраните в надёжном месте. Больше оно показано не будет.',
  },
  copy: { en: 'Copy', ru: 'Копировать' },
  copied: { en: 'Copied', ru: 'Скопировано' },
  done: { en: 'Done', ru: 'Готово' },
});

export interface Secret {
  readonly label: string;
  readonly value: string;
}

export function secretIn({ views, fields }: ResourceDescription, record: Resource | undefined): Secret | undefined {
  const field = fields.find(({ name }) => name === views.secret);
  const value = field && record?.attributes[field.name];
  return field && typeof value === 'string' ? { label: field.label, value } : undefined;
}

export function SecretDialog({ secret: { label, value }, onDone }: { readonly secret: Secret; onDone(): void }) {
  const t = useTexts(texts);
  const input = useRef<HTMLTextAreaElement>(null);
  const [isCopied, setCopied] = useState(false);

  async function copy() {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      // Plain http has no clipboard API.
      setCopied(document.execCommand('copy'));
    }
  }

  return (
    <Dialog title={label} buttons={<Button onClick={onDone}>{t('done')}</Button>}>
      <p>{t('once')}</p>
      <InputGroup>
        <Form.Control as="textarea" ref={input} readOnly aria-label={label} className="secret" value={value} />
        <Button variant="outline-secondary" onClick={copy}>
          {t(isCopied ? 'copied' : 'copy')}
        </Button>
      </InputGroup>
    </Dialog>
  );
}
