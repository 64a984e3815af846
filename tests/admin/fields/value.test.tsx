import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Value } from '../../../src/admin/fields/value.tsx';
import { fieldOf, show } from './harness.tsx';

const markup = '<img src=x onerror=alert(1)>';
const more = {
  options: [{ value: 0, label: 'Off', color: 'gray' }],
  related: { type: 'shelves', by: 'id', toMany: true },
};
const included = [{ type: 'shelves', id: 'a', attributes: { code: markup } }];

test.each([
  ['string', markup, markup],
  ['string', null, '—'],
  ['html', `<p>A &amp; B</p><p>C</p>${markup}<script>x</script>`, 'A & B C'],
  ['money', '99999999999.123456789', '99,999,999,999.123456789'],
  ['money', '19.90', '19.90'],
  ['number', 0, '0'],
  ['checkbox', false, 'No'],
  ['picklist', 0, 'Off'],
  ['related', ['a'], markup],
  ['tags', ['a', 'b'], 'a, b'],
  ['pairs', { Size: 'M', Color: 'Red' }, 'Size: M, Color: Red'],
  ['json', { kind: 'user', id: '1', name: 'Editor' }, 'Editor'],
  ['json', { a: 1 }, '{"a":1}'],
])('%s shows %j as the text %j', (widget, value, text) => {
  const descriptions = [{ type: 'shelves', titleField: 'code', fields: [] }];
  const { container } = show(<Value field={fieldOf(widget, more)} value={value} included={included} />, {
    descriptions,
  });
  expect(container.textContent).toBe(text);
  expect(container.querySelector('img, script')).toBe(null);
});

test('money is in the language and the currency', () => {
  const { container } = show(<Value field={fieldOf('money')} value="1800.50" currency="RUB" />, { locale: 'ru' });
  expect(container.textContent).toMatch(/^1\s800,50\s₽$/);
});

test('a thumbnail is lazy, tells its host nothing, and gives way to a placeholder when broken', () => {
  const { container } = show(<Value field={fieldOf('images')} value={[{ url: '/a.png', alt: 'A' }]} />);
  const image = screen.getByAltText('A');
  expect([image.getAttribute('loading'), image.getAttribute('referrerpolicy')]).toEqual(['lazy', 'no-referrer']);
  fireEvent.error(image);
  expect(container.querySelector('img, svg').tagName).toBe('svg');
});
