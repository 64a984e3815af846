import { createTestApp } from 'shelfline/testing';
import { expect, onTestFinished, test } from 'vitest';
import { clientOf } from '../http/client.ts';

async function shop() {
  const app = await createTestApp({
    config: { locales: ['en', 'de'], settings: { pricing: { currencies: ['JPY'] } } },
  });
  onTestFinished(() => app.close());
  return async (type, role = 'editor', language = 'en') => {
    const { body } = await clientOf(app.as(role)).get('/resources', { 'accept-language': language });
    return body.meta.resources.find((resource) => resource.type === type);
  };
}
const byName = (fields) => Object.fromEntries(fields.map((field) => [field.name, field]));

test('a field that stands for another has its look, and its label with a language or currency', async () => {
  const described = await shop();

  expect(byName((await described('products')).fields)).toMatchObject({
    name: { lang: 'en' },
    'translations/de/name': { label: 'Name (German)', lang: 'de', maxLength: 255, required: false, editable: true },
    'translations/de/description': { widget: 'html' },
    'translations/de/seo/title': {
      widget: 'string',
      standsFor: { field: 'seo/title', parameter: 'locale', value: 'de' },
    },
    'translations/de/seo/description': { widget: 'textarea' },
  });
  expect(byName((await described('variants')).fields)).toMatchObject({
    'prices/JPY/price': { label: 'Price (JPY)', widget: 'money', decimals: 0, editable: true },
    'prices/JPY/sale/endsAt': { widget: 'date', standsFor: { field: 'sale/endsAt' } },
  });
  expect(byName((await described('posts', 'viewer', 'ru')).fields)['translations/de/title']).toMatchObject({
    label: 'Заголовок (немецкий)',
    editable: false,
  });
});
