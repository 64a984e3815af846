import { fireEvent, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { fieldOf, showField } from './harness.tsx';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function showDate(zone, value, locale = 'en') {
  vi.stubEnv('TZ', zone);
  const shown = showField(fieldOf('date'), value, { locale });
  const input = screen.getByLabelText('Thing');
  return { ...shown, input, write: (text) => fireEvent.change(input, { target: { value: text } }) };
}

test.each([
  ['Pacific/Kiritimati', 'en', '2030-12-31T10:00:00.000Z', 'Jan 1, 2031, 12:00 AM'],
  ['Pacific/Pago_Pago', 'en', '2031-01-01T10:59:00.000Z', 'Dec 31, 2030, 11:59 PM'],
  ['Australia/Lord_Howe', 'en', '2030-06-01T00:00:00.000Z', 'Jun 1, 2030, 10:30 AM'],
  ['America/New_York', 'en', '2030-03-10T07:00:00.000Z', 'Mar 10, 2030, 3:00 AM'],
  ['Europe/Moscow', 'ru', '2030-02-01T21:30:00.000Z', '02.02.2030, 00:30'],
])('in %s and %s, %s is %s both ways', (zone, locale, instant, text) => {
  const { input, write, last } = showDate(zone, null, locale);
  write(text);
  expect(last()).toBe(instant);
  fireEvent.blur(input);
  expect(input.value).toBe(text);
  expect(screen.getByText(new RegExp(zone.replace('_', ' ')))).toBeTruthy();
});

test.each([
  ['America/Santiago', '2024-09-08', 'Sep 8, 2024, 1:00 AM'],
  ['America/Nuuk', '2024-03-30 23:30', 'Mar 30, 2024, 10:30 PM'],
  ['Europe/Berlin', '31 march 2024 2:30am', 'Mar 31, 2024, 3:30 AM'],
])('a time that the clocks of %s skipped stays on its day', (zone, typed, shown) => {
  const { input, write } = showDate(zone, null);
  write(typed);
  fireEvent.blur(input);
  expect(input.value).toBe(shown);
});

test.each([
  ['en-US', 'en', '12/30/2026 9:00 AM', '2026-12-30T09:00:00.000Z'],
  ['en-US', 'en', '1/2/2026, 9:00:00\u202fPM', '2026-01-02T21:00:00.000Z'],
  ['en-US', 'en', '30.12.2026 9:00', '2026-12-30T09:00:00.000Z'],
  ['en-GB', 'en', '1/2/2026 21:00', '2026-02-01T21:00:00.000Z'],
  ['de-DE', 'en', '1.2.2026', '2026-02-01T00:00:00.000Z'],
  ['en-US', 'ru', '1.2.2026 9:00', '2026-02-01T09:00:00.000Z'],
  ['ja-JP', 'en', '2026/1/2 9:00', '2026-01-02T09:00:00.000Z'],
  ['ja-JP', 'en', '1/2/2026', '1/2/2026'],
  ['en-US', 'ru', '1/2/2026', '1/2/2026'],
  ['en-GB', 'en', '12/30/2026', '12/30/2026'],
])('with a browser in %s and the admin in %s, %s gives %s', (language, locale, text, value) => {
  vi.spyOn(navigator, 'language', 'get').mockReturnValue(language);
  const { write, last } = showDate('UTC', null, locale);
  write(text);
  expect(last()).toBe(value);
});

test('an untouched value keeps its seconds, and its side of a repeated hour', async () => {
  const instant = '2030-11-03T06:30:45.123Z';
  const { user, input, onChange, last } = showDate('America/New_York', instant);
  expect(input.value).toBe('Nov 3, 2030, 1:30 AM');
  await user.click(input);
  await user.tab();
  expect(onChange).not.toHaveBeenCalled();
  await user.type(input, '{Backspace}M');
  expect(last()).toBe(instant);
});

test.each([
  '31 Feb 2030',
  '1.2.2030',
  '30/12/2026',
  '2/30/2026',
  '1/2/30',
  'J 1 2030',
  '2030-02-31T00:00:00Z',
  '1 Jan 30',
  '2030-01-01 24:00',
  '2030-01-01 13:00 AM',
  '5',
])('%s is passed on as typed', (text) => {
  const { write, last } = showDate('UTC', null);
  write(text);
  expect(last()).toBe(text);
  expect(screen.getByText(/^Write it like/)).toBeTruthy();
});

test('clearing gives null, by the button or by emptying', async () => {
  const { user, write, onChange } = showDate('UTC', '2030-01-01T00:00:00.000Z');
  await user.click(screen.getByLabelText('Clear the date'));
  await user.click(screen.getByText('Reset'));
  write('');
  expect(onChange.mock.calls).toEqual([[null], [null]]);
});

test('a day picked beyond a change of the clocks keeps the time of day', async () => {
  const { user, last, onSubmit } = showDate('Europe/Berlin', '2030-03-01T22:30:00.000Z', 'ru');
  await user.click(screen.getByLabelText('Открыть календарь'));
  await user.click(await screen.findByLabelText(/Выбрать .* 31 марта/));
  expect(last()).toBe('2030-03-31T21:30:00.000Z');
  await user.type(screen.getByLabelText('Время'), '{Enter}{Escape}');
  expect(screen.queryByRole('dialog')).toBe(null);
  expect(onSubmit).not.toHaveBeenCalled();
});
