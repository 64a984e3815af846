import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    media: {
      label: { one: { en: 'Picture', ru: 'Изображение' }, many: { en: 'Pictures', ru: 'Изображения' } },
      icon: 'image',
      order: 25,
      library: { focalPoint: 'focalPoint' },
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
  },
});
