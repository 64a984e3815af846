import { screen, waitFor } from '@testing-library/react';
import { MemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { SafeHtml } from '../../../src/admin/fields/safe-html.tsx';
import { Editor } from '../../../src/admin/forms/editor.tsx';
import { NewPage } from '../../../src/admin/forms/new-page.tsx';
import { Notices } from '../../../src/admin/shell/notices.tsx';
import { fieldOf, show, showField } from '../fields/harness.tsx';
import { answerWith, refusalAt } from './server.ts';

const field = (name, widget, more = {}) =>
  fieldOf(widget, { name, label: name, readable: true, creatable: true, editable: true, ...more });
const own = [field('name', 'string', { lang: 'en', required: true, nullable: false }), field('seo', 'seo')];
const translations = ['de', 'he'].flatMap((lang) =>
  ['name', 'seo/title'].map((name) =>
    field(`texts/${lang}/${name}`, 'string', { lang, standsFor: { field: name, parameter: 'locale', value: lang } }),
  ),
);
const resource = (type, fields, more = {}) => ({
  ...{ type, path: `/${type}`, label: { one: type }, fields, columns: [], aside: [], views: {} },
  ...more,
});
const attributes = { name: 'Mug', seo: { title: 'A mug' }, texts: { de: { name: 'Becher', seo: { title: 'Alt' } } } };
const data = { type: 'things', id: '1', attributes };

const inShell = (page, options) =>
  show(
    <MemoryRouter>
      <Notices>{page}</Notices>
    </MemoryRouter>,
    options,
  );
const edit = (fields, options) =>
  inShell(<Editor description={resource('things', fields)} fields={fields} latest={{ data }} title="Mug" />, options);
const button = (name) => screen.getByRole('button', { name });
const box = (name) => screen.getByRole('textbox', { name });

test('a shop with one language has no switch', () => {
  edit(own);
  expect(screen.queryByRole('group', { name: 'Language of the texts' })).toBeNull();
});

test("the switch names the languages in the admin's own, and counts their texts", () => {
  edit([...own, ...translations], { locale: 'ru' });
  expect([...screen.getByRole('group', { name: 'Язык текстов' }).children].map((one) => one.textContent)).toEqual([
    'английский Оригинал',
    'немецкий 2 из 2',
    'иврит Не заполнено',
  ]);
});

test('one save sends what changed in every language, and a refusal shows its language', async () => {
  const sent = answerWith(refusalAt('texts/de/seo/title', 'Too bold'), [200, { data }]);
  const { user } = edit([...own, ...translations]);
  await user.type(box('name'), 's');
  await user.click(button(/German/));
  expect(screen.getAllByRole('definition').map((one) => one.textContent)).toEqual(['Mugs', 'A mug']);
  await user.clear(box('texts/de/name'));
  await user.type(box('texts/de/seo/title'), '!');
  await user.click(button(/Hebrew/));
  await user.type(box('texts/he/name'), 'ספל');
  expect(box('texts/he/name')).toMatchObject({ lang: 'he', dir: 'rtl' });
  await user.click(button('Save'));

  await waitFor(() => expect(document.activeElement).toBe(box('texts/de/seo/title')));
  expect(button(/German.*Has errors/).getAttribute('aria-pressed')).toBe('true');
  await user.type(box('texts/de/seo/title'), '{Backspace}.');
  await user.click(button('Save'));
  await screen.findByText('Saved');
  expect(sent[1].body.data.attributes).toEqual({
    name: 'Mugs',
    texts: { de: { name: null, seo: { title: 'Alt.' } }, he: { name: 'ספל' } },
  });
});

test("a new record's missing original brings the form back from a translation", async () => {
  const sent = answerWith();
  const { user } = inShell(<NewPage description={resource('things', [...own, ...translations])} />);
  await user.click(button(/German/));
  await user.type(box('texts/de/name'), 'Becher');
  await user.click(button('Create'));
  await waitFor(() => expect(document.activeElement).toBe(box('name')));
  expect(sent).toEqual([]);
});

test('a new record and its price in another currency are one request, and a refusal is shown at the price', async () => {
  const standsFor = { field: 'price', parameter: 'currency', value: 'JPY' };
  const yen = field('prices/JPY/price', 'money', { label: 'Yen', standsFor, decimals: 0 });
  const owner = field('thing', 'related', { related: { type: 'things' } });
  const rows = resource('parts', [field('price', 'money'), yen, owner], { columns: ['price'], can: { create: true } });
  const link = field('parts', 'related', { creatable: false, related: { type: 'parts', inverse: 'thing' } });
  const things = resource('things', [field('price', 'money'), link], { views: { childRows: ['parts'] } });
  const pointer = '/atomic:operations/1/data/attributes/prices/JPY/price';
  const sent = answerWith([422, { errors: [{ detail: 'Too much', source: { pointer } }] }]);
  const { user } = inShell(<NewPage description={things} />, { descriptions: [rows] });
  await user.type(box('Yen'), '900');
  await user.click(button('Create'));

  await screen.findByText('Too much');
  expect(box('Yen').getAttribute('aria-invalid')).toBe('true');
  expect(sent.map(({ path }) => path)).toEqual(['/operations']);
  expect(sent[0].body['atomic:operations'].map(({ data }) => data)).toEqual([
    { type: 'things', lid: 'new', attributes: {} },
    {
      type: 'parts',
      attributes: { prices: { JPY: { price: '900' } } },
      relationships: { thing: { data: { type: 'things', lid: 'new' } } },
    },
  ]);
});

test.each([
  [0, '1,500', '1500'],
  [0, '12,345,678', '12345678'],
  [3, '1,500', '1,500'],
])('with %i decimals, the amount %s is read as %s', async (decimals, typed, amount) => {
  const { user, last } = showField(fieldOf('money', { decimals }), null);
  await user.type(box('Thing'), typed);
  expect(last()).toBe(amount);
});

test('an original is shown with its structure, and nothing in it can run', () => {
  const html = `<h2 onclick="x()">Tea</h2><script>x()</script><a href="javascript:x()">more</a><svg onload="x()"></svg><img src="javascript:x()" alt="Cup"><form><button>Go</button></form>`;
  expect(show(<SafeHtml html={html} />).container.innerHTML).toBe(
    '<h2>Tea</h2><u>more</u>Cup<span><span>Go</span></span>',
  );
});
