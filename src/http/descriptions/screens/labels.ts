import type { Translated } from 'shelfline/contracts';

/** The labels of fields that many domains have. */
export const commonLabels: Readonly<Record<string, Translated>> = {
  name: { en: 'Name', ru: 'Название' },
  title: { en: 'Title', ru: 'Заголовок' },
  slug: { en: 'Slug', ru: 'Адрес (slug)' },
  description: { en: 'Description', ru: 'Описание' },
  image: { en: 'Image', ru: 'Изображение' },
  seo: { en: 'In search engines', ru: 'В поисковых системах' },
  'seo.title': { en: 'Page title', ru: 'Заголовок страницы' },
  'seo.description': { en: 'Text under the title', ru: 'Текст под заголовком' },
  status: { en: 'Status', ru: 'Статус' },
  event: { en: 'Event', ru: 'Событие' },
  publishedAt: { en: 'Publication time', ru: 'Время публикации' },
  scheduled: { en: 'Scheduled', ru: 'Публикация запланирована' },
  finishedAt: { en: 'Finished', ru: 'Время завершения' },
  createdAt: { en: 'Created', ru: 'Создано' },
  updatedAt: { en: 'Updated', ru: 'Изменено' },
};

/** `giftCards` and `gift-cards` give `Gift cards`. */
export function humanize(name: string): string {
  const words = name.replace(/[A-Z]/g, ' $&').replace(/[-.]/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
