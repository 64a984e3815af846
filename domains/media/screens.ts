import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    media: {
      label: { one: { en: 'Picture', ru: 'Изображение' }, many: { en: 'Pictures', ru: 'Изображения' } },
      icon: 'image',
      order: 25,
      library: { usages: 'usages' },
      widgets: { focalPoint: 'focalPoint' },
      titleField: 'fileName',
      columns: ['fileName'],
      aside: ['fileName', 'alt', 'width', 'height', 'size', 'contentType', 'url'],
      hidden: ['srcset', 'hash', 'placeholder', 'crops'],
      labels: {
        fileName: { en: 'File name', ru: 'Имя файла' },
        alt: { en: 'Alt text', ru: 'Подпись' },
        focalPoint: { en: 'Focal point', ru: 'Точка фокуса' },
        url: { en: 'Address', ru: 'Адрес' },
        width: { en: 'Width, px', ru: 'Ширина, пикс.' },
        height: { en: 'Height, px', ru: 'Высота, пикс.' },
        size: { en: 'Size, bytes', ru: 'Размер, байт' },
        contentType: { en: 'Format', ru: 'Формат' },
      },
      hints: {
        alt: {
          en: 'What it shows. A record starts with this text when the picture is added to it.',
          ru: 'Что изображено. Подставляется, когда изображение добавляют в запись.',
        },
        focalPoint: {
          en: 'Press the part that must stay in view when the picture is cropped.',
          ru: 'Укажите место, которое должно остаться в кадре при обрезке.',
        },
      },
    },
    mediaCopies: {
      label: {
        one: { en: 'Copy of outside pictures', ru: 'Копирование внешних изображений' },
        many: { en: 'Picture copies', ru: 'Копии изображений' },
      },
      icon: 'image',
      section: 'system',
      titleField: 'scope',
      columns: ['scope', 'status', 'copied', 'failed', 'recordsUpdated', 'createdAt'],
      aside: ['status', 'scope', 'finishedAt'],
      widgets: { failures: 'table' },
      labels: {
        scope: { en: 'For', ru: 'Охват' },
        'scope.store': { en: 'The whole store', ru: 'Весь магазин' },
        'scope.import': { en: 'One import', ru: 'Один импорт' },
        'status.queued': { en: 'Queued', ru: 'В очереди' },
        'status.running': { en: 'Running', ru: 'Выполняется' },
        'status.finished': { en: 'Finished', ru: 'Завершено' },
        finished: { en: 'Finished', ru: 'Завершено' },
        recordsChecked: { en: 'Records checked', ru: 'Проверено записей' },
        recordsUpdated: { en: 'Records updated', ru: 'Изменено записей' },
        copied: { en: 'Pictures copied', ru: 'Скопировано' },
        failed: { en: 'Failed', ru: 'Не удалось' },
        failures: { en: 'Failures', ru: 'Ошибки' },
        url: { en: 'Address', ru: 'Адрес' },
        reason: { en: 'Reason', ru: 'Причина' },
        record: { en: 'Record', ru: 'Запись' },
      },
    },
  },
});
