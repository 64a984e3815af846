import { attach, defineDomain, defineScreens, importHandlers } from 'shelfline';
import * as contracts from 'shelfline/contracts';
import { demo } from './demo.ts';
import { entities } from './entities.ts';
import { migrations } from './migrations/index.ts';
import { scope } from './scope.ts';

const { GetPostsOfProducts, GetProductsOfPosts, SetRelatedProducts } = contracts;

export default defineDomain({
  ...scope,
  optional: true,
  contracts,
  useCases: await importHandlers(import.meta.url, (file) => import(file)),
  attachments: [
    attach('posts', {
      relationships: { products: { type: 'products', load: GetProductsOfPosts, write: SetRelatedProducts } },
    }),
    attach('products', { relationships: { posts: { type: 'posts', load: GetPostsOfProducts } } }),
  ],
  screens: defineScreens({ attached: { posts: { en: 'Posts', ru: 'Статьи' } } }),
  translations: { ru: () => import('./locales/ru.ts') },
  entities,
  migrations,
  demo,
});
