import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    webhooks: {
      label: { one: { en: 'Webhook', ru: 'Вебхук' }, many: { en: 'Webhooks', ru: 'Вебхуки' } },
      icon: 'webhook',
      section: 'system',
      order: 130,
      titleField: 'url',
      secret: 'secret',
      columns: ['url', 'events', 'active', 'disabledReason', 'description'],
      labels: {
        url: { en: 'URL', ru: 'URL' },
        events: { en: 'Events', ru: 'События' },
        active: { en: 'Active', ru: 'Включён' },
        disabledReason: { en: 'Disabled because', ru: 'Причина отключения' },
        pausedUntil: { en: 'Paused until', ru: 'Пауза до' },
        secret: { en: 'Signing secret', ru: 'Секрет для подписи' },
        'rotate-secret': { en: 'Rotate the secret', ru: 'Сменить секрет' },
      },
      hints: {
        events: {
          en: 'Names such as products.created, or patterns such as products.* and *.',
          ru: 'Названия вроде products.created или шаблоны вроде products.* и *.',
        },
      },
    },
    deliveries: {
      label: { one: { en: 'Delivery', ru: 'Доставка' }, many: { en: 'Webhook deliveries', ru: 'Доставки вебхуков' } },
      icon: 'send',
      section: 'system',
      order: 140,
      titleField: 'event',
      columns: ['event', 'status', 'webhook', 'attempts', 'responseStatus', 'createdAt'],
      labels: {
        webhook: { en: 'Webhook', ru: 'Вебхук' },
        recordId: { en: 'Record id', ru: 'ID записи' },
        attempts: { en: 'Attempts', ru: 'Попыток' },
        responseStatus: { en: 'Response status', ru: 'Код ответа' },
        responseExcerpt: { en: 'Start of the response', ru: 'Начало ответа' },
        error: { en: 'Error', ru: 'Ошибка' },
        lastAttemptAt: { en: 'Last attempt', ru: 'Последняя попытка' },
        nextAttemptAt: { en: 'Next attempt', ru: 'Следующая попытка' },
        replay: { en: 'Send again', ru: 'Отправить снова' },
      },
    },
  },
  cards: [
    {
      with: 'deliveries',
      label: { en: 'Failed deliveries', ru: 'Недоставленные вебхуки' },
      filters: { status: 'failed' },
      detail: 'createdAt',
    },
  ],
});
