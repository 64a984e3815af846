import './require-node.ts';

export { defineEntity, p } from '@mikro-orm/core';
export { createApp } from './app/app.ts';
export type { App } from './app/application.ts';
export { type Config, defineConfig } from './app/config.ts';
export { demoAfter } from './app/demo.ts';
export { type Cli, type Domain, defineDomain } from './app/domain.ts';
export { importHandlers } from './app/handler-files.ts';
export type { DomainRoute, RouteRequest } from './http/declarations/domain-route.ts';
export { defineRoute } from './http/declarations/domain-route.ts';
export type { Reply } from './http/declarations/reply.ts';
export type { Attachment, Resource, ResourceRecord } from './http/declarations/resource.ts';
export { attach, defineResource } from './http/declarations/resource.ts';
export { defineScreens, type Screens } from './http/declarations/screen.ts';
export { type Attachments, type Described, setField, valueOfField } from './kernel/attribute.ts';
export type { ReadContext, TaskContext, WriteContext } from './kernel/context.ts';
export type { Migration, MigrationDb } from './kernel/database/migrations.ts';
export { type Sql, sql } from './kernel/database/sql.ts';
export type { Db, RowOf } from './kernel/database/store.ts';
export type {
  Authenticator,
  Contribution,
  Credentials,
  Delivery,
  Guard,
  Handler,
  Job,
  Lens,
  LensBatch,
  PerspectiveParameter,
  Subscriber,
  Task,
} from './kernel/domain.ts';
export type { ListedFile, OpenFile } from './kernel/files.ts';
export type { AnyRecord, Attributes, Records } from './kernel/records.ts';
export { assumeInRehearsal } from './kernel/rehearsal.ts';
export { type Recording, Rehearsals, type Rehearsed } from './kernel/rehearsals.ts';
export { defineScope, type ReadContextOf, type TaskContextOf, type WriteContextOf } from './kernel/scope.ts';
export type { Resolved, Services, Settings } from './kernel/services.ts';
export {
  AllRecords,
  Attached,
  Clock,
  Database,
  defineSettings,
  Files,
  Follower,
  KnownEvents,
  Log,
  PendingEvents,
  type Service,
  Shop,
  service,
} from './kernel/services.ts';
export { problemWith } from './kernel/validation.ts';
export { hostOf, isPublicAddress } from './toolkit/addresses.ts';
export { bigintColumn, enumCheck, enumColumn, jsonColumn, recordColumns } from './toolkit/columns.ts';
export { filterValues, splitAtCommas } from './toolkit/comma-lists.ts';
export { Currency, CurrencyCode } from './toolkit/currency.ts';
export { guardedRequest, type Resolve, resolveByDns } from './toolkit/guarded-request.ts';
export { Sanitizer, sanitizeHtml } from './toolkit/html.ts';
export { pagesByOwner, sortedPage } from './toolkit/lists.ts';
export { networkOf } from './toolkit/network.ts';
export { writeOutput } from './toolkit/output.ts';
export type { Keyword } from './toolkit/read-model/columns.ts';
export type { Timeline } from './toolkit/read-model/number-column.ts';
export { defineReadModel } from './toolkit/read-model/read-model.ts';
export type { IndexedRecord } from './toolkit/read-model/record-index.ts';
export { type Filter, laterThan } from './toolkit/read-model/rows.ts';
export type { Selection } from './toolkit/read-model/selection.ts';
export type { Found, View } from './toolkit/read-model/view.ts';
export { creation, hasChanges, inOrderOf, newRecord, revise, revisedSeo, touch } from './toolkit/records.ts';
export { priceRounding } from './toolkit/rounding.ts';
export { SearchIndex, type SearchText } from './toolkit/search/search-index.ts';
export type { RecordText } from './toolkit/search/text-index.ts';
export { selectPage } from './toolkit/select-page.ts';
export { defineFormerSlugs, defineSlugs, Slugs } from './toolkit/slugs.ts';
export { cellsToQuote, guardCell, unguardCell } from './toolkit/spreadsheet.ts';
export { tableOf } from './toolkit/table.ts';
export { fold, foldedKey, plainSpelling } from './toolkit/text.ts';
