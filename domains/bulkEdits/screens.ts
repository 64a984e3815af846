import { defineScreens, type Screens } from 'shelfline';
import { BulkEditKind, ProductStatus } from 'shelfline/contracts';

type Tool = NonNullable<Screens['tools']>[number];

const labels = {
  matched: { en: 'Products selected', ru: 'Выбрано товаров' },
  missing: { en: 'Deleted meanwhile', ru: 'Уже удалено' },
  products: { en: 'Products changed', ru: 'Изменено товаров' },
  variants: { en: 'Variants changed', ru: 'Изменено вариантов' },
  passedOver: { en: 'Variants passed over', ru: 'Пропущено вариантов' },
  sample: { en: 'Sample', ru: 'Примеры' },
  before: { en: 'Before', ru: 'Было' },
  after: { en: 'After', ru: 'Стало' },
  restored: { en: 'Values put back', ru: 'Возвращено значений' },
  skipped: { en: 'Values left as they are', ru: 'Оставлено как есть' },
  skips: { en: 'Not put back', ru: 'Не возвращено' },
  field: { en: 'Field', ru: 'Поле' },
  reason: { en: 'Reason', ru: 'Причина' },
  'reason.changed': { en: 'It has been changed since', ru: 'Значение с тех пор изменили' },
  'reason.deleted': { en: 'It has been deleted', ru: 'Запись удалена' },
  'reason.unavailable': {
    en: 'Its old category, field or choice is gone',
    ru: 'Прежней категории, поля или значения уже нет',
  },
  mode: { en: 'Action', ru: 'Действие' },
  'mode.add': { en: 'Add these', ru: 'Добавить выбранные' },
  'mode.remove': { en: 'Remove these', ru: 'Убрать выбранные' },
  'mode.replace': { en: 'Replace all with these', ru: 'Заменить все выбранными' },
};

const pricing = {
  // These inputs take a decimal comma too.
  widgets: { step: 'money', ending: 'money' },
  labels: {
    'mode.raiseByPercent': { en: 'Raise by a percentage', ru: 'Повысить на процент' },
    'mode.raiseByAmount': { en: 'Raise by an amount', ru: 'Повысить на сумму' },
    'mode.lowerByPercent': { en: 'Lower by a percentage', ru: 'Снизить на процент' },
    'mode.lowerByAmount': { en: 'Lower by an amount', ru: 'Снизить на сумму' },
    'mode.set': { en: 'Set to an amount', ru: 'Задать сумму' },
    value: { en: 'Percentage or amount', ru: 'Процент или сумма' },
    startsAt: { en: 'Starts', ru: 'Начало' },
    endsAt: { en: 'Ends', ru: 'Конец' },
    step: { en: 'Rounding step', ru: 'Шаг округления' },
    ending: { en: 'Price ending', ru: 'Окончание цены' },
    round: { en: 'Rounding', ru: 'Округление' },
    'round.nearest': { en: 'To the nearest', ru: 'До ближайшего' },
    'round.up': { en: 'Up', ru: 'Вверх' },
  },
  hints: {
    value: { en: 'The number alone, such as 20 or 4.50.', ru: 'Только число, например 20 или 4,50.' },
    endsAt: {
      en: 'To include a whole day, enter the day after it.',
      ru: 'Чтобы захватить весь день, укажите следующий.',
    },
    step: {
      en: 'Round to a multiple of this, such as 0.05 or 10.',
      ru: 'Округлять до кратного, например 0.05 или 10.',
    },
    ending: { en: 'Prices end in this, such as .99.', ru: 'На что оканчиваются цены, например .99.' },
  },
} as const;

const emptyRemoves = { en: 'Leave it empty to remove it.', ru: 'Оставьте пустым, чтобы убрать.' };

const statusLabels = Object.fromEntries(
  ProductStatus.options('en').map(({ value, label }) => [
    `status.${value}`,
    { en: label, ru: ProductStatus.badge(value, 'ru').label },
  ]),
);

const tool = (kind: BulkEditKind, path: string, rest: Partial<Tool> = {}): Tool => ({
  with: 'products',
  path: `/bulk-edits/${path}`,
  label: { en: BulkEditKind.badge(kind, 'en').label, ru: BulkEditKind.badge(kind, 'ru').label },
  takesSelection: true,
  undo: '/bulk-edits/:id/undo',
  hidden: ['id'],
  ...rest,
  labels: { ...labels, ...rest.labels },
});

export const screens = defineScreens({
  resources: {
    bulkEdits: {
      label: {
        one: { en: 'Bulk edit', ru: 'Массовое изменение' },
        many: { en: 'Bulk edits', ru: 'Массовые изменения' },
      },
      icon: 'history',
      section: 'system',
      titleField: 'kind',
      columns: ['kind', 'products', 'variants', 'madeBy', 'createdAt', 'undoneAt'],
      labels: {
        ...labels,
        kind: { en: 'Edit', ru: 'Изменение' },
        madeBy: { en: 'Made by', ru: 'Автор' },
        examples: { en: 'Among those changed', ru: 'Среди изменённых' },
        undoneAt: { en: 'Undone', ru: 'Отменено' },
        undo: { en: 'Undo', ru: 'Отменить изменение' },
      },
    },
  },
  tools: [
    tool('price', 'price', {
      ...pricing,
      defaults: { mode: 'raiseByPercent' },
      hint: {
        en: 'Changes each variant’s regular price in the store’s own currency. Sales stay as they are.',
        ru: 'Меняет обычную цену каждого варианта в основной валюте. Акции остаются прежними.',
      },
    }),
    tool('sale', 'sale', {
      ...pricing,
      defaults: { mode: 'lowerByPercent' },
      hint: {
        en: 'Works out each variant’s sale price from its regular one, in the store’s own currency, and replaces any sale that it has. Either time can be left empty.',
        ru: 'Считает цену по акции от обычной цены каждого варианта в основной валюте и заменяет прежнюю акцию. Начало и конец можно не указывать.',
      },
    }),
    tool('endSale', 'end-sale', {
      hint: {
        en: 'Removes running and future sales in the store’s own currency.',
        ru: 'Убирает текущие и будущие акции в основной валюте.',
      },
    }),
    tool('categories', 'categories', {
      defaults: { mode: 'replace' },
      lookups: { categoryIds: { type: 'categories', by: 'id' } },
      labels: { categoryIds: { en: 'Categories', ru: 'Категории' } },
    }),
    tool('tags', 'tags', { defaults: { mode: 'add' } }),
    tool('brand', 'brand', { hints: { brand: emptyRemoves } }),
    tool('status', 'status', { defaults: { status: 'published' }, labels: statusLabels }),
    tool('field', 'field', {
      setsAttached: true,
      labels: { value: { en: 'Value', ru: 'Значение' } },
      hints: { value: emptyRemoves },
    }),
    tool('delete', 'delete', {
      hint: { en: 'You can restore them from the trash.', ru: 'Их можно будет восстановить из корзины.' },
    }),
  ],
});
