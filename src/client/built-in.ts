import type * as contracts from 'shelfline/contracts';
import type { Descriptions } from './description.ts';

type Contracts = typeof contracts;
type Badged<Status extends contracts.Enum> = { status: ReturnType<Status['badge']> };

type CustomValues = Record<string, contracts.CustomValue>;
interface Custom {
  attributes: { custom: CustomValues };
  writes: { custom: Record<string, contracts.CustomValue | null> };
}
interface ListedByCustom extends Custom {
  filters: { custom: Record<string, contracts.AttachedFilters[string] | undefined> };
  sorts: Record<`custom.${string}`, true>;
}

/** Only staff get `translations`. */
interface Translated {
  attributes: { translations?: contracts.Translations };
  writes: { translations: contracts.InputOf<Contracts['SetTranslations']>['value'] };
}

/** `slugs` comes with a locale, or when it is named in `fields`. */
type TranslatedWithSlugs = Translated & { attributes: { slugs?: Record<string, string> } };

/** The resources of the built-in domains. A test fails when they differ from the server's. */
export const builtIn = {
  products: {
    types: {} as ListedByCustom &
      TranslatedWithSlugs & {
        shape: Contracts['Product'];
        list: Contracts['ListProducts'];
        bySlug: Contracts['GetProductBySlug'];
        create: Contracts['CreateProduct'];
        update: Contracts['UpdateProduct'];
        delete: Contracts['DeleteProduct'];
        restore: Contracts['RestoreProduct'];
        attributes: { totalStock?: number | null };
        parameters: 'withFacets' | 'facets';
        facets: { custom: Record<string, contracts.AttachedFacet> };
        meta: Badged<Contracts['ProductStatus']>;
        listMeta: {
          availableStatuses: contracts.EnumOption<contracts.ProductStatus>[];
          availableCategories: contracts.ResultOf<Contracts['GetAvailableCategories']>;
        };
      },
    relationships: {
      categories: { type: 'categories', key: 'categoryIds' },
      variants: { type: 'variants', inverseKey: 'productId' },
      posts: { type: 'posts' },
    },
    cursor: true,
    repeats: ['category', 'brand', 'tag', 'sku', 'option', 'custom'],
  },
  variants: {
    types: {} as Custom &
      Translated & {
        shape: Contracts['Variant'];
        list: Contracts['ListVariants'];
        create: Contracts['CreateVariant'];
        update: Contracts['UpdateVariant'];
        delete: Contracts['DeleteVariant'];
        restore: Contracts['RestoreVariant'];
        attributes: { prices?: contracts.Prices };
        writes: { prices: contracts.InputOf<Contracts['SetPrices']>['value'] };
      },
    relationships: { product: { type: 'products', key: 'productId' } },
    cursor: true,
  },
  categories: {
    types: {} as Custom &
      TranslatedWithSlugs & {
        shape: Contracts['Category'];
        list: Contracts['ListCategories'];
        bySlug: Contracts['GetCategoryBySlug'];
        create: Contracts['CreateCategory'];
        update: Contracts['UpdateCategory'];
        delete: Contracts['DeleteCategory'];
        restore: Contracts['RestoreCategory'];
        attributes: { productsCount: number };
      },
    relationships: {
      parent: { type: 'categories', key: 'parentId' },
      subcategories: { type: 'categories', inverseKey: 'parentId' },
      ancestors: { type: 'categories' },
      products: { type: 'products' },
    },
    cursor: true,
  },
  posts: {
    types: {} as ListedByCustom &
      TranslatedWithSlugs & {
        shape: Contracts['Post'];
        list: Contracts['ListPosts'];
        bySlug: Contracts['GetPostBySlug'];
        create: Contracts['CreatePost'];
        update: Contracts['UpdatePost'];
        delete: Contracts['DeletePost'];
        restore: Contracts['RestorePost'];
        parameters: 'withFacets' | 'facets';
        facets: { custom: Record<string, contracts.AttachedFacet> };
      },
    relationships: {
      author: { type: 'users', key: 'authorId', only: ['name'] },
      products: { type: 'products', writable: true },
    },
    cursor: true,
    repeats: ['tag', 'author', 'custom'],
  },
  customFields: {
    types: {} as {
      shape: Contracts['CustomField'];
      list: Contracts['ListCustomFields'];
      create: Contracts['CreateCustomField'];
      update: Contracts['UpdateCustomField'];
      delete: Contracts['DeleteCustomField'];
      restore: Contracts['RestoreCustomField'];
    },
  },
  media: {
    types: {} as {
      shape: Contracts['Media'];
      list: Contracts['ListMedia'];
      update: Contracts['UpdateMedia'];
      delete: Contracts['DeleteMedia'];
    },
  },
  mediaCopies: {
    types: {} as {
      shape: Contracts['MediaCopy'];
      list: Contracts['ListMediaCopies'];
      create: Contracts['QueueMediaCopy'];
    },
  },
  stockAdjustments: {
    types: {} as {
      shape: Contracts['StockAdjustment'];
      list: Contracts['ListStockAdjustments'];
      create: Contracts['AdjustStock'];
    },
    relationships: { variants: { type: 'variants', key: 'variantIds' } },
  },
  stockLevels: {
    types: {} as { shape: Contracts['StockLevel']; list: Contracts['ListStockLevels'] },
    relationships: { variant: { type: 'variants', key: 'variantId' }, product: { type: 'products', key: 'productId' } },
  },
  synonyms: {
    types: {} as {
      shape: Contracts['SynonymGroup'];
      list: Contracts['ListSynonymGroups'];
      create: Contracts['CreateSynonymGroup'];
      update: Contracts['UpdateSynonymGroup'];
      delete: Contracts['DeleteSynonymGroup'];
      restore: Contracts['RestoreSynonymGroup'];
    },
  },
  missedSearches: {
    types: {} as {
      shape: Contracts['MissedSearch'];
      list: Contracts['ListMissedSearches'];
      delete: Contracts['DismissMissedSearch'];
    },
  },
  texts: {
    types: {} as {
      shape: Contracts['TextToTranslate'];
      list: Contracts['ListTexts'];
      update: Contracts['TranslateText'];
    },
    cursor: true,
  },
  phrases: {
    types: {} as {
      shape: Contracts['Phrase'];
      list: Contracts['ListPhrases'];
      create: Contracts['CreatePhrase'];
      update: Contracts['UpdatePhrase'];
      delete: Contracts['DeletePhrase'];
    },
    cursor: true,
  },
  users: {
    types: {} as {
      shape: Contracts['VisibleUser'];
      list: Contracts['ListUsers'];
      create: Contracts['CreateUser'];
      update: Contracts['UpdateUser'];
      delete: Contracts['DeleteUser'];
      restore: Contracts['RestoreUser'];
    },
  },
  apiKeys: {
    types: {} as {
      shape: Contracts['ApiKey'];
      list: Contracts['ListApiKeys'];
      create: Contracts['CreateApiKey'];
      update: Contracts['UpdateApiKey'];
      delete: Contracts['RevokeApiKey'];
    },
  },
  webhooks: {
    types: {} as {
      shape: Contracts['Webhook'];
      list: Contracts['ListWebhooks'];
      create: Contracts['CreateWebhook'];
      update: Contracts['UpdateWebhook'];
      delete: Contracts['DeleteWebhook'];
      restore: Contracts['RestoreWebhook'];
    },
  },
  deliveries: {
    types: {} as {
      shape: Contracts['WebhookDelivery'];
      list: Contracts['ListDeliveries'];
      meta: Badged<Contracts['DeliveryStatus']>;
    },
    relationships: { webhook: { type: 'webhooks', key: 'webhookId' } },
  },
  imports: {
    types: {} as {
      shape: Contracts['Import'];
      list: Contracts['ListImports'];
      meta: Badged<Contracts['ImportStatus']>;
    },
  },
  bulkEdits: { types: {} as { shape: Contracts['BulkEdit']; list: Contracts['ListBulkEdits'] } },
  auditEntries: { types: {} as { shape: Contracts['AuditEntry']; list: Contracts['ListAuditEntries'] } },
} as const satisfies Descriptions;

export type BuiltIn = typeof builtIn;
