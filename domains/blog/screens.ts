import { defineScreens } from 'shelfline';

export const screens = defineScreens({
  resources: {
    posts: {
      label: { one: { en: 'Post', ru: 'Статья' }, many: { en: 'Posts', ru: 'Статьи' } },
      icon: 'article',
      order: 30,
      columns: ['cover', 'title', 'published', 'publishedAt', 'author', 'tags', 'updatedAt'],
      aside: ['published', 'publishedAt', 'author', 'byline', 'tags', 'slug', 'excerptIsMade'],
      suggestions: { tags: '/post-tags', tag: '/post-tags' },
      schedule: { field: 'published', value: true, time: 'publishedAt' },
      labels: {
        content: { en: 'Content', ru: 'Текст' },
        excerpt: { en: 'Excerpt', ru: 'Анонс' },
        excerptIsMade: { en: 'The excerpt is made from the content', ru: 'Анонс составлен из текста' },
        cover: { en: 'Cover', ru: 'Обложка' },
        tags: { en: 'Tags', ru: 'Метки' },
        tag: { en: 'Tag', ru: 'Метка' },
        month: { en: 'Month (YYYY-MM)', ru: 'Месяц (ГГГГ-ММ)' },
        byline: { en: 'Byline', ru: 'Подпись' },
        published: { en: 'Published', ru: 'Опубликована' },
        author: { en: 'Author', ru: 'Автор' },
      },
      hints: {
        excerpt: {
          en: 'Plain text for lists and feeds. If left empty, it is made from the content and follows it.',
          ru: 'Простой текст для списков и лент. Если не указать, составляется из текста статьи и меняется вместе с ним.',
        },
        byline: {
          en: 'The name of an author who has no account here.',
          ru: 'Имя автора, у которого нет учётной записи.',
        },
        slug: {
          en: 'The last part of its address. Made from the title if left empty.',
          ru: 'Последняя часть адреса. Если не указать, создаётся из заголовка.',
        },
        publishedAt: {
          en: 'A time in the future schedules it.',
          ru: 'Если указать время в будущем, публикация будет отложена.',
        },
      },
    },
  },
  cards: [
    {
      with: 'posts',
      label: { en: 'Scheduled posts', ru: 'Запланированные статьи' },
      filters: { scheduled: true },
      sort: 'publishedAt',
      detail: 'publishedAt',
    },
  ],
});
