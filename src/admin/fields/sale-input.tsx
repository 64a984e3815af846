import { X } from 'lucide-react';
import type { Sale } from 'shelfline/contracts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { DateInput } from './date-input.tsx';
import { Frame, type InputProps } from './frame.tsx';
import { MoneyInput } from './money-input.tsx';

const texts = defineTexts({
  price: { en: 'Sale price', ru: 'Цена по акции' },
  startsAt: { en: 'Starts', ru: 'Начало' },
  endsAt: { en: 'Ends', ru: 'Конец' },
  remove: { en: 'Remove the sale', ru: 'Убрать акцию' },
});

const isEmpty = ({ price, startsAt, endsAt }: Sale) => !price && !startsAt && !endsAt;

export function SaleInput({ value, onChange, ...frame }: InputProps<Sale, Sale | null>) {
  const t = useTexts(texts);
  function edit(part: Partial<Sale>) {
    const sale = { ...value, ...part };
    onChange(isEmpty(sale) ? null : sale);
  }

  return (
    <Frame {...frame} group>
      {() => (
        <>
          <div className="field-parts field-parts-inline">
            <MoneyInput label={t('price')} value={value.price} onChange={(price) => edit({ price })} />
            <DateInput label={t('startsAt')} value={value.startsAt ?? ''} onChange={(startsAt) => edit({ startsAt })} />
            <DateInput label={t('endsAt')} value={value.endsAt ?? ''} onChange={(endsAt) => edit({ endsAt })} />
          </div>
          <button
            type="button"
            className="field-button field-add"
            aria-disabled={isEmpty(value)}
            onClick={() => onChange(null)}
          >
            <X size={16} aria-hidden />
            {t('remove')}
          </button>
        </>
      )}
    </Frame>
  );
}
