import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { fieldOf, showField } from './harness.tsx';

const options = [
  { value: 0, key: 'off', label: 'Off' },
  { value: 1, key: 'on', label: 'On' },
];
const thing = () => screen.getByLabelText('Thing');
const button = (name) => screen.getByRole('button', { name });

describe.each([
  ['string', 'textbox'],
  ['password', undefined],
  ['textarea', 'textbox'],
  ['html', 'textbox'],
  ['number', 'textbox'],
  ['money', 'textbox'],
  ['checkbox', 'checkbox'],
  ['date', 'textbox'],
  ['picklist', 'combobox'],
  ['tags', 'textbox', []],
  ['tags', 'group'],
  ['images', 'group'],
  ['pairs', 'group'],
  ['json', 'textbox'],
])('%s', (widget, role, choices = options) => {
  const find = (query) =>
    role ? screen.findByRole(role, { name: 'Thing', ...query }) : screen.findByLabelText('Thing');

  test('has its label and hint, and changes nothing by being shown', async () => {
    const { onChange } = showField(fieldOf(widget, { options: choices, hint: 'A hint.' }), null);
    expect((await find({ description: /^A hint\./ })).getAttribute('aria-invalid')).toBe('false');
    expect(onChange).not.toHaveBeenCalled();
  });

  test('is tied to its error, and keeps its name when the label is hidden', async () => {
    showField(fieldOf(widget, { options: choices }), null, { error: 'Wrong.', compact: true });
    expect((await find({ description: /^Wrong\./ })).getAttribute('aria-invalid')).toBe('true');
    expect(screen.getByRole('alert').textContent).toBe('Wrong.');
  });
});

test.each([
  ['string', 'en', 'old', 'old', 'new', 'new'],
  ['password', 'en', 'old', 'old', ' new ', ' new '],
  ['textarea', 'en', 'a\nb', 'a\nb', 'c{Enter}d', 'c\nd'],
  ['number', 'en', 0, '0', '-12', -12],
  ['number', 'ru', 1.5, '1,5', '2,50', 2.5],
  ['number', 'en', 1, '1', '12x', '12x'],
  ['number', 'en', 1, '1', '9007199254740993', '9007199254740993'],
  ['money', 'en', '19.90', '19.90', '0.10', '0.10'],
  ['money', 'en', '1.00', '1.00', '99999999999.999', '99999999999.999'],
  ['money', 'en', '1.00', '1.00', '1,800.50', '1800.50'],
  ['money', 'en', '1.00', '1.00', '1,800', '1,800'],
  ['money', 'ru', '19.90', '19,90', '1 800,5', '1800.5'],
  ['money', 'ru', '1.800', '1.800', '1,800', '1,800'],
  ['money', 'ru', '1.00', '1,00', '1 2', '1 2'],
  ['json', 'en', [1], '[\n  1\n]', '{{"a": 1}', { a: 1 }],
  ['json', 'en', 1, '1', '{{"a"', '{"a"'],
])('%s in %s shows %j as %j, and reads %j as %j', async (widget, locale, value, shown, typed, read) => {
  const { user, last } = showField(fieldOf(widget), value, { locale });
  expect(thing().value).toBe(shown);
  await user.clear(thing());
  expect(last()).toBe(null);
  await user.type(thing(), typed);
  expect(last()).toEqual(read);
  expect(thing().value).toBe(typed.replace('{{', '{').replace('{Enter}', '\n'));
  await user.click(button('Reset'));
  expect(thing().value).toBe(shown);
});

test('an emptied text that cannot be null is empty', async () => {
  const { user, last } = showField(fieldOf('string', { nullable: false }), 'a');
  await user.clear(thing());
  expect(last()).toBe('');
});

test('a checkbox gives true or false', async () => {
  const { user, last } = showField(fieldOf('checkbox'), true);
  expect(thing().checked).toBe(true);
  await user.click(thing());
  expect(last()).toBe(false);
});

test('a checkbox is three-way as a filter', async () => {
  const { user, onChange } = showField(fieldOf('checkbox'), 'true', { asFilter: true });
  expect(thing().selectedOptions[0].text).toBe('Yes');
  await user.selectOptions(thing(), 'No');
  await user.selectOptions(thing(), 'Any');
  expect(onChange.mock.calls).toEqual([[false], [null]]);
});

test('a picklist keeps integers, 0 too, as numbers', async () => {
  const { user, onChange } = showField(fieldOf('picklist', { options }), 0);
  expect(thing().selectedOptions[0].text).toBe('Off');
  for (const label of ['On', 'Off', 'Not set']) await user.selectOptions(thing(), label);
  expect(onChange.mock.calls).toEqual([[1], [0], [null]]);
});

test('a picklist without a value does not show its first option', () => {
  showField(fieldOf('picklist', { options, nullable: false }), undefined);
  expect(thing().value).toBe('');
});

test('tags are confirmed by Enter or a comma, once each, without submitting', async () => {
  const { user, last, onSubmit } = showField(fieldOf('tags'), ['a, b']);
  await user.type(thing(), 'red{Enter}blue, red,{Enter}');
  expect(last()).toEqual(['a, b', 'red', 'blue']);
  await user.click(button('Remove red'));
  await user.keyboard('{Backspace}');
  expect(last()).toEqual(['a, b']);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a tag that is still being typed is in the value, and becomes a chip on blur', async () => {
  const { user, last } = showField(fieldOf('tags'), []);
  await user.type(thing(), 'on sale');
  expect(last()).toEqual(['on sale']);
  await user.tab();
  expect(button('Remove on sale')).toBeTruthy();
});

test('images are added, described, moved and removed', async () => {
  const first = { url: '/a.png', alt: 'A' };
  const { user, last, onChange, onSubmit } = showField(fieldOf('images'), [first]);
  expect(screen.getByLabelText('Address of image 1').value).toBe('/a.png');
  await user.click(button('Add by address'));
  expect(onChange).not.toHaveBeenCalled();
  await user.keyboard('/b.png{Enter}');
  await user.click(button('Move image 2 up'));
  expect(last()).toEqual([{ url: '/b.png', alt: null }, first]);
  await user.type(screen.getByLabelText('Alt text of image 1'), 'B');
  await user.click(button('Remove image 2'));
  expect(last()).toEqual([{ url: '/b.png', alt: 'B' }]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test.each([false, true])('pairs keep their order and line breaks (compact: %s)', async (compact) => {
  const { user, last, onSubmit } = showField(fieldOf('pairs'), { Size: 'M', Care: 'a\nb' }, { compact });
  await user.type(screen.getByLabelText('Thing: name 1'), 's{Enter}');
  await user.type(screen.getByLabelText('Thing: value 2'), 'c{Enter}');
  await user.click(button(/add a row/i));
  await user.keyboard('Color{Tab}Red');
  expect(JSON.stringify(last())).toBe('{"Sizes":"M","Care":"a\\nbc","Color":"Red"}');
  await user.click(button('Thing: remove row 2'));
  expect(last()).toEqual({ Sizes: 'M', Color: 'Red' });
  expect(onSubmit).not.toHaveBeenCalled();
});

test('two pairs of one name are a fault, and neither is dropped', async () => {
  const { user, last } = showField(fieldOf('pairs'), { A: '1', AB: '2' });
  await user.type(screen.getByLabelText('Thing: name 1'), 'B');
  expect(screen.getByRole('alert').textContent).toBe('“AB” is here twice.');
  expect(last()).toHaveLength(2);
});
