import { expect, test } from 'vitest';
import transfer from '../../domains/transfer/locales/ru.ts';
import { phrasebook } from '../../src/http/locales/phrasebook.ts';
import { createTranslator } from '../../src/http/locales/translations.ts';

const translate = phrasebook(transfer);

test.each(['Nobody wrote this', 'constructor', '', 'One. Two. Three'])('"%s" stays as it is', (text) => {
  expect(translate(text)).toBe(text);
});

test.each(['The file is empty', 'a. The file is empty', 'x" is also the SKU of row 1', '{row} $& \\'])(
  'the cell %s is copied untouched',
  (cell) => {
    const quoted = JSON.stringify(cell);
    expect(translate(`${quoted} is also the SKU of row 2. Variants that share a SKU are all imported`)).toBe(
      `Такой же артикул ${quoted} указан в строке 2. Варианты с одинаковым артикулом импортируются все`,
    );
  },
);

test('a placeholder does not swallow the next sentence', () => {
  expect(translate("Is in EUR. The amount is taken as USD, the store's currency, and is not converted")).toBe(
    'Указано в EUR. Сумма принята в валюте магазина (USD) без пересчёта',
  );
});

test.each(['. ', '"', '" has "x', ' can be '])('a long run of %j comes back whole', (piece) => {
  const text = piece.repeat(100_000);
  expect(translate(text) === text).toBe(true);
});

test('phrases are loaded once, and never for English', async () => {
  let loads = 0;
  const translator = createTranslator([{ ru: async () => ({ default: { Loads: `Загрузок: ${++loads}` } }) }]);
  expect(translator('en')).toBeUndefined();
  expect(loads).toBe(0);
  await translator('ru');
  expect((await translator('ru'))('Loads')).toBe('Загрузок: 1');
});
