import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const rows = readFileSync('docs/limits.md', 'utf8')
  .split('\n')
  .map((line) => line.split(' | '));

test.for([
  ['JSON in a body', 'src/http/edge/json-limits.ts', 'maxDepth maxMembers'],
  ['Operations in a batch', 'src/http/jsonapi/operations-document.ts', 'maxOperations'],
  ['Identifiers sent for one relationship', 'src/http/jsonapi/request-document.ts', 'maxIdentifiers'],
  ['Query parameters', 'src/http/jsonapi/exchange.ts', 'maxParameters'],
  ['Errors in one response', 'src/http/edge/errors.ts', 'maxErrorsShown'],
  ['Page size', 'contracts/core/lists.ts', 'maxPageSize'],
  ['`include`', 'src/http/jsonapi/query-string.ts', 'maxIncludePaths maxIncludeDepth'],
  ['Included resources', 'src/http/jsonapi/compound.ts', 'maxResources'],
  ['Members of an attached relationship that can be paged or changed', 'src/kernel/attribute.ts', 'maxMembers'],
  ['Slugs in `filter[category]`', 'domains/products/listing/filters.ts', 'maxValues'],
  ['Filters in one list of products or posts', 'src/toolkit/read-model/selection.ts', 'maxFilters'],
  ['Values in a product facet', 'domains/products/listing/facets.ts', 'maxValues maxOptionValues'],
  ["Values in a custom field's facet", 'src/toolkit/read-model/attached.ts', 'maxFacetValues'],
  ['Blog facets', 'domains/blog/listing.ts', 'maxTags maxMonths'],
  ['Suggested values', 'src/toolkit/read-model/keyword-counts.ts', 'maxSuggestions'],
  ['Partial matches after the full ones', 'src/toolkit/search/loose.ts', 'maxPartialMatches'],
  ['Words indexed in one text', 'src/toolkit/search/text-index.ts', 'maxWords'],
  ['Characters indexed in one word', 'src/toolkit/search/words.ts', 'maxWordLength'],
  ['Synonym groups', 'contracts/synonyms.ts', 'maxSynonymGroups'],
  ['Missed searches', 'contracts/missed-searches.ts', 'maxMissedSearches'],
  ['Slug', 'contracts/core/fields.ts', 'maxSlugLength'],
  ['HTML field', 'contracts/core/fields.ts', 'maxHtmlLength'],
  ['Nesting of HTML', 'src/toolkit/html.ts', 'maxDepth'],
  ["A post's excerpt", 'domains/blog/excerpt.ts', 'maxLength'],
  ['Price', 'domains/bulkEdits/repricing.ts', 'maxWholeDigits'],
  ['Levels of categories', 'contracts/categories.ts', 'maxCategoryLevels'],
  ['Time to undo a bulk edit', 'domains/bulkEdits/handlers/prune-edits.ts', 'keptDays'],
  ['Fields', 'contracts/custom-fields.ts', 'maxCustomFields'],
  ['Value', 'domains/customFields/kinds.ts', 'maxTextLength maxItems maxItemLength'],
  ['Row', 'domains/transfer/reading/text.ts', 'maxRowLength'],
  ['Column header', 'domains/transfer/reading/columns.ts', 'maxHeaderLength'],
  ['Columns in a sheet', 'domains/transfer/reading/workbook/sheet.ts', 'maxColumns'],
  ['Files inside a workbook', 'domains/transfer/reading/workbook/archive.ts', 'maxEntries'],
  ['Text that galleries and patterns add to a WordPress post', 'domains/transfer/wxr/content.ts', 'maxAddedLength'],
  ['Former addresses of a WordPress post', 'domains/transfer/wxr/survey.ts', 'maxFormerAddresses'],
  ['`Prefer: wait`', 'domains/transfer/imports/http.ts', 'maxWaitSeconds'],
  ['Starts of an import that is interrupted', 'domains/transfer/handlers/run-queued.ts', 'maxStarts'],
  ["An import's record", 'domains/transfer/handlers/prune-imports.ts', 'keptDays'],
  ['Workbook', 'domains/transfer/exporting/workbook.ts', 'maxRows maxCellLength'],
  ["Options of a product in Shopify's format", 'domains/transfer/exporting/shopify-options.ts', 'maxOptions'],
  ['URL in a sitemap', 'domains/feeds/formats/sitemap.ts', 'maxUrlLength'],
  ['Merchant item', 'domains/feeds/formats/merchant-item.ts', 'maxUrlLength'],
  ['Longest side', 'domains/media/pictures/formats.ts', 'maxSide'],
  ['Downloads at once in a copy', 'domains/media/copying/hosts.ts', 'perHost inAll'],
  ['One download', 'domains/media/copying/download.ts', 'maxRedirects'],
  ["Wait for a host's `Retry-After`", 'domains/media/copying/hosts.ts', 'longestWaitSeconds'],
  ['Failures listed for a copy', 'domains/media/handlers/manage-copies.ts', 'maxFailures'],
  ['Uses listed for a picture', 'domains/media/handlers/track-usages.ts', 'maxListed'],
  ['Request to an S3 bucket', 'src/toolkit/files/s3-client.ts', 'tries'],
  ['Requests at once to one endpoint', 'domains/webhooks/handlers/send.ts', 'requestsAtOnce'],
  ['Attempts', 'domains/webhooks/handlers/prune-deliveries.ts', 'pendingDays'],
  ['Response kept in the log', 'domains/webhooks/sending/courier.ts', 'excerptBytes'],
  ['Deliveries at once to an external subscriber', 'src/kernel/dispatcher.ts', 'externalAtOnce'],
])('the row "%s" agrees with %s', ([what, file, names]) => {
  const figures = rows
    .find((row) => row[1] === what)[2]
    .match(/\d+(,\d{3})*/g)
    .map((text) => text.replaceAll(',', ''));
  const source = readFileSync(file, 'utf8');
  for (const name of names.split(' ')) {
    const value = new RegExp(`const ${name} = ([\\d_]+);`).exec(source)?.[1].replaceAll('_', '');
    expect(figures, name).toContain(value);
  }
});
