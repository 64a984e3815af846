import { Plus, X } from 'lucide-react';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { useDraft } from './draft.ts';
import { Frame, type InputProps } from './frame.tsx';
import { IconButton } from './icon-button.tsx';
import { keyed, useNewRowFocus } from './rows.ts';
import { asPairs } from './shapes.ts';
import { SuggestingInput } from './suggesting-input.tsx';

const texts = defineTexts({
  name: { en: 'Name', ru: 'Название' },
  value: { en: 'Value', ru: 'Значение' },
  nameOf: { en: '{label}: name {n}', ru: '{label}: название {n}' },
  valueOf: { en: '{label}: value {n}', ru: '{label}: значение {n}' },
  remove: { en: '{label}: remove row {n}', ru: '{label}: убрать строку {n}' },
  add: { en: 'Add a row', ru: 'Добавить строку' },
  addTo: { en: '{label}: add a row', ru: '{label}: добавить строку' },
  repeated: { en: '“{name}” is here twice.', ru: '«{name}» встречается дважды.' },
});

type Pair = [name: string, value: string];

const filled = (rows: readonly { row: Pair }[]) =>
  rows.map(({ row: [name, text] }): Pair => [name.trim(), text]).filter(([name, text]) => name || text);

const repeatedName = (pairs: readonly Pair[]) =>
  pairs.map(([name]) => name).find((name, index, names) => names.indexOf(name) < index);

/** An object would drop one of two rows with the same name, so those go on as a list, for the server to refuse. */
const objectOf = (pairs: Pair[]) => (repeatedName(pairs) === undefined ? Object.fromEntries(pairs) : pairs);

export function PairsInput({ value, onChange, suggestions, ...frame }: InputProps<object>) {
  const t = useTexts(texts);
  const { add, focusIfNew } = useNewRowFocus();
  const [rows, setRows] = useDraft(
    { value, onChange },
    (given) => asPairs(given).map(keyed),
    (draft) => objectOf(filled(draft)),
  );
  const { label, compact } = frame;
  const repeated = repeatedName(filled(rows));
  const addRow = () => setRows([...rows, add<Pair>(['', ''])]);

  return (
    <Frame {...frame} error={repeated ? t('repeated', { name: repeated }) : frame.error} group>
      {() => (
        <div className="field-pairs">
          {rows.map(({ key, row: [name, text] }, index) => {
            const place = { label, n: index + 1 };
            const edit = (row: Pair) => setRows(rows.with(index, { key, row }));
            return (
              <div key={key} className="field-pair">
                <SuggestingInput
                  suggestions={suggestions}
                  ref={focusIfNew(key)}
                  className="form-control form-control-sm"
                  aria-label={t('nameOf', place)}
                  placeholder={t('name')}
                  value={name}
                  onChange={({ target }) => edit([target.value, text])}
                />
                {/* An input would strip the line breaks from an imported value. */}
                <textarea
                  rows={1}
                  className="form-control form-control-sm"
                  aria-label={t('valueOf', place)}
                  placeholder={t('value')}
                  value={text}
                  onChange={({ target }) => edit([name, target.value])}
                  onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && event.preventDefault()}
                />
                <IconButton icon={X} label={t('remove', place)} onClick={() => setRows(rows.toSpliced(index, 1))} />
              </div>
            );
          })}
          {compact && <IconButton icon={Plus} label={t('addTo', { label })} onClick={addRow} />}
          {!compact && (
            <button type="button" className="field-button field-add" onClick={addRow}>
              <Plus size={16} aria-hidden />
              {t('add')}
            </button>
          )}
        </div>
      )}
    </Frame>
  );
}
