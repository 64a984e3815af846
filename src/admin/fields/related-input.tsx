import { useCombobox } from 'downshift';
import { ChevronDown, X } from 'lucide-react';
import { type UIEvent, useEffect, useRef, useState } from 'react';
import type { ResourceDescription } from 'shelfline/contracts';
import { defineTexts, useTexts } from '../i18n/texts.ts';
import { Chip } from './chip.tsx';
import { type Choice, detailOf, isMadeFromName, useChoices, useChosen, useNewChoice } from './choices.ts';
import { type Control, controlClass, Frame, type InputProps } from './frame.tsx';
import { IconButton } from './icon-button.tsx';
import { usePopup } from './popup.ts';

const texts = defineTexts({
  search: { en: 'Search…', ru: 'Найти…' },
  clear: { en: 'Clear the choice', ru: 'Сбросить выбор' },
  loading: { en: 'Loading…', ru: 'Загрузка…' },
  failed: { en: 'The list could not be loaded.', ru: 'Не удалось загрузить список.' },
  nothing: { en: 'Nothing found.', ru: 'Ничего не найдено.' },
  create: { en: 'Create “{name}”', ru: 'Создать «{name}»' },
  chosen: { en: 'Chosen: {titles}', ru: 'Выбрано: {titles}' },
});

interface Props extends InputProps<readonly string[]> {
  readonly target: ResourceDescription;
  /** The target's field that the values are of. */
  readonly by: string;
  readonly many: boolean;
  /** A name that no record has can be made into one, if the target needs nothing more. */
  readonly offersNew?: boolean;
}

export function RelatedInput(props: Props) {
  const creation = useNewChoice(props.target, props.by);
  return (
    <Frame {...props} error={creation.error?.message ?? props.error}>
      {(control) => <Picker {...props} control={control} creation={creation} />}
    </Frame>
  );
}

interface PickerProps extends Props {
  readonly control: Control;
  readonly creation: ReturnType<typeof useNewChoice>;
}

/** The value of the choice that makes a record. */
const toCreate = '';

function Picker({ value, onChange, target, by, many, offersNew, control, creation, ...frame }: PickerProps) {
  const t = useTexts(texts);
  const input = useRef<HTMLInputElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState<string>();
  const [picked, setPicked] = useState<Choice[]>([]);
  const chosen = useChosen(target, by, value, picked);
  const { choices, query } = useChoices(target, by, typed ?? '', isOpen);
  const { anchor, popup } = usePopup(isOpen, { asWideAsAnchor: true });

  const disabled = !target.can.list;
  const single = many ? undefined : chosen[0];
  const singleDetail = single && typed === undefined && detailOf(single, chosen);
  const found = choices.filter((choice) => !many || !value.includes(choice.value));
  const name = typed?.trim() ?? '';
  const isNew =
    name !== '' &&
    query.isSuccess &&
    !query.isPlaceholderData &&
    !choices.some(({ title }) => title.toLowerCase() === name.toLowerCase());
  const canCreate = offersNew && isNew && !creation.isPending && isMadeFromName(target);
  const offered = canCreate ? [...found, { value: toCreate, title: t('create', { name }) }] : found;

  function choose(added: Choice[]) {
    setPicked([...picked, ...added]);
    onChange([...(many ? value : []), ...added.map((choice) => choice.value)]);
  }
  // The value may change while a record is being made.
  const chooseLater = useRef(choose);
  chooseLater.current = choose;

  const combobox = useCombobox<Choice>({
    items: offered,
    isOpen,
    inputId: control.id,
    labelId: control['aria-labelledby'],
    inputValue: typed ?? single?.title ?? '',
    selectedItem: null,
    itemToString: (choice) => choice?.title ?? '',
    stateReducer(state, { type, changes }) {
      const { InputBlur, InputChange, InputClick, InputKeyDownEnter } = useCombobox.stateChangeTypes;
      if (type === InputChange) return { ...changes, highlightedIndex: 0 };
      if (type === InputClick) return { ...changes, isOpen: true };
      // Tabbing away chooses nothing, and neither does Enter while the list still answers an earlier search.
      if (type === InputBlur) return { ...changes, selectedItem: null };
      return type === InputKeyDownEnter && query.isPlaceholderData ? state : changes;
    },
    onIsOpenChange({ isOpen: opened }) {
      setOpen(opened);
      if (!opened) setTyped(undefined);
      else if (creation.isError) creation.reset();
    },
    onSelectedItemChange({ selectedItem }) {
      if (!selectedItem) return;
      if (selectedItem.value !== toCreate) return choose([selectedItem]);
      creation.mutate(name, { onSuccess: (made) => chooseLater.current(made) });
    },
  });

  // The next page comes as the arrow keys or the scroll bar near the end, or while a sifted list is short.
  const { hasNextPage, isFetching, isError, fetchNextPage } = query;
  const canLoad = isOpen && hasNextPage && !isFetching && !isError;
  const wantsMore = canLoad && combobox.highlightedIndex >= offered.length - 5;
  useEffect(() => {
    if (wantsMore) fetchNextPage();
  }, [wantsMore, fetchNextPage]);

  function onScroll({ currentTarget: list }: UIEvent) {
    if (canLoad && list.scrollHeight - list.scrollTop < list.clientHeight * 1.5) fetchNextPage();
  }

  const note = isError ? t('failed') : found.length === 0 && t(isFetching ? 'loading' : 'nothing');

  return (
    <div ref={anchor} className={`${controlClass(frame)} field-box`}>
      {many &&
        chosen.map((choice) => (
          <Chip
            key={choice.value}
            name={choice.title}
            detail={detailOf(choice, chosen)}
            onRemove={disabled ? undefined : () => onChange(value.filter((other) => other !== choice.value))}
          />
        ))}
      <input
        {...combobox.getInputProps({
          ...control,
          ref: input,
          disabled,
          placeholder: disabled ? undefined : t('search'),
          onChange: ({ currentTarget }) => setTyped(currentTarget.value),
          onFocus: ({ currentTarget }) => currentTarget.select(),
          onClick: ({ currentTarget }) => typed === undefined && currentTarget.select(),
          onBlur: () => single && typed === '' && onChange([]),
          onKeyDown(event) {
            if (event.key === 'Enter') event.preventDefault();
            if (event.key === 'Escape' && isOpen) event.stopPropagation();
          },
        })}
      />
      {singleDetail && <small className="field-detail text-truncate">{singleDetail}</small>}
      {!disabled && single && (
        <IconButton
          icon={X}
          label={t('clear')}
          onClick={() => {
            input.current?.focus();
            onChange([]);
          }}
        />
      )}
      {!disabled && !value.length && <ChevronDown className="field-arrow" size={16} aria-hidden />}
      <div {...popup}>
        <div {...combobox.getMenuProps({ className: 'field-choices', onScroll })} hidden={offered.length === 0}>
          {isOpen &&
            offered.map((choice, index) => (
              <div
                key={choice.value}
                data-highlighted={index === combobox.highlightedIndex}
                {...combobox.getItemProps({ item: choice, index, onMouseDown: (event) => event.preventDefault() })}
              >
                {choice.title} <small className="field-detail">{detailOf(choice, choices)}</small>
              </div>
            ))}
        </div>
        <div role="status" className={note ? 'px-3 py-2 text-body-secondary' : undefined}>
          {isOpen && note}
        </div>
      </div>
      {many && (
        <span className="visually-hidden" aria-live="polite">
          {picked.length > 0 && t('chosen', { titles: chosen.map(({ title }) => title).join(', ') })}
        </span>
      )}
    </div>
  );
}
