import { useId, useState } from 'react';
import { SuggestingInput } from '../fields/suggesting-input.tsx';
import { useTexts } from '../i18n/texts.ts';
import { type Draft, type OptionLine, withRows } from './draft.ts';
import { maxRows, type Option, readValues, sameText, withChangedOption } from './options.ts';
import type { Table } from './table.ts';
import { texts } from './texts.ts';
import { useMayRemove } from './use-removal.ts';
import type { Rows } from './use-rows.ts';

interface Props {
  readonly rows: Rows;
  readonly table: Table;
  readonly options: readonly Option[];
}

const lineOf = (option: Option | undefined): OptionLine => ({
  name: option?.name ?? '',
  text: option?.values.join(', ') ?? '',
});

/** A line for each option, and a blank one. Leaving a line, or pressing Enter, turns it into rows. */
export function OptionLines({ rows, table, options }: Props) {
  const t = useTexts(texts);
  const id = useId();
  const mayRemove = useMayRemove(table);
  const [faults, setFaults] = useState<Readonly<Record<number, string | undefined>>>({});
  const { lines } = rows.draftOf(table);
  const count = Math.max(options.length, ...Object.keys(lines).map((index) => Number(index) + 1)) + 1;

  function setLine(index: number, line?: OptionLine) {
    const { name, text } = lineOf(options[index]);
    const isTyped = line && (line.name !== name || line.text !== text);
    setFaults({ ...faults, [index]: undefined });
    rows.change(table, ({ lines: { [index]: _old, ...others }, ...draft }): Draft => {
      return { ...draft, lines: isTyped ? { ...others, [index]: line } : others };
    });
  }

  async function apply(index: number) {
    const { lines: current, rows: before } = rows.draftOf(table);
    const [line, old] = [current[index], options[index]];
    if (!line) return;
    const refuse = (fault: string) => setFaults({ ...faults, [index]: fault });
    // The whole option may be typed in its first box, as in "Size: S, M".
    const [, name = line.name, text = line.text] = (!line.text && !old && /^(.*?):(.*)$/.exec(line.name)) || [];
    const next = { name: name.trim(), values: readValues(text, old?.values) };
    if (next.values.length > 0 ? !next.name : next.name && !old) return refuse(t('incomplete'));
    if (options.some((other) => other !== old && sameText(other.name, next.name))) return refuse(t('repeated'));
    const after = withChangedOption(table, before, old, next);
    if (!after) return refuse(t('overLimit', { max: maxRows }));

    const kept = new Set(after.map(({ key }) => key));
    const dropped = before.filter(({ key, record }) => record && !kept.has(key));
    setLine(index);
    if (dropped.length === 0 || (await mayRemove(dropped))) rows.change(table, (draft) => withRows(draft, after));
  }

  return Array.from({ length: count }, (_, index) => {
    const line = lines[index] ?? lineOf(options[index]);
    const fault = lines[index] && faults[index];
    const input = (part: keyof OptionLine, label: string, placeholder: string) => (
      <SuggestingInput
        suggestions={part === 'name' ? table.options?.suggestions : undefined}
        except={options.map(({ name }) => name)}
        className={`form-control form-control-sm ${fault ? 'is-invalid' : ''}`}
        autoComplete="off"
        aria-label={label}
        aria-invalid={Boolean(fault)}
        aria-describedby={fault ? `${id}${index}` : undefined}
        placeholder={placeholder}
        value={line[part]}
        onChange={({ target }) => setLine(index, { ...line, [part]: target.value })}
        onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && apply(index)}
        onBlur={({ target, relatedTarget }) => target.parentElement?.contains(relatedTarget) || apply(index)}
      />
    );
    return (
      <div key={index} className="grid-option">
        {input('name', t('optionName', { number: index + 1 }), t('namePlaceholder'))}
        {input('text', t('optionValues', { number: index + 1 }), t('valuesPlaceholder'))}
        {fault && (
          <div id={`${id}${index}`} className="invalid-feedback d-block" role="alert">
            {fault}
          </div>
        )}
      </div>
    );
  });
}
