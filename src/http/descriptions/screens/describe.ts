import type { AttachedField, Locale, Message, Permission, ResourceDescription } from 'shelfline/contracts';
import { z } from 'zod';
import type { Registry } from '../../../kernel/registry.ts';
import { unwrap } from '../../../kernel/text-values.ts';
import type { HttpManifest } from '../../declarations/manifest.ts';
import type { Screen } from '../../declarations/screen.ts';
import { listParameters } from '../../jsonapi/list-parameters.ts';
import { apiRoot, type Model, takes } from '../../jsonapi/model.ts';
import type { Api } from '../../routes/route.ts';
import { fieldsOf, filtersOf, type Viewpoint } from './fields.ts';
import { commonLabels, humanize } from './labels.ts';
import { withStandIns } from './stand-ins.ts';
import { describeTool } from './tools.ts';

interface Reader {
  readonly locale: Locale;
  /** By type. */
  readonly attached: ReadonlyMap<string, readonly AttachedField[]>;
  readonly offered: Viewpoint['offered'];
  can(permission: Permission): boolean;
}

const maxDefaultColumns = 6;
const fitsAColumn = ['string', 'number', 'money', 'checkbox', 'date', 'picklist'];

function sortsOf(model: Model): string[] {
  const keys = unwrap(listParameters(model).get('sort')?.schema ?? z.never());
  const key = keys instanceof z.ZodArray ? keys.element : undefined;
  const named = key instanceof z.ZodUnion ? key.options[0] : key;
  return named instanceof z.ZodLiteral ? [...named.values].map(String).filter((name) => !name.startsWith('-')) : [];
}

function describe(
  model: Model,
  screen: Screen,
  { routes }: Api,
  registry: Registry<HttpManifest>,
  reader: Reader,
): ResourceDescription {
  const { locale, can } = reader;
  const { type, path, resource } = model;
  const declared = registry.domains.flatMap(({ screens }) => screens ?? []);
  const labels = [screen.labels, ...declared.map(({ attached }) => attached), commonLabels];
  const labelOf = (name: string) => labels.find((known) => known?.[name])?.[name]?.[locale] ?? humanize(name);
  const described = reader.attached.get(type) ?? [];
  const viewpoint = {
    model,
    screen,
    described,
    labelOf,
    enums: registry.domains.flatMap(({ enums = [] }) => enums),
    ...reader,
  };

  const isOpen = !screen.permission || can(screen.permission);
  const may = (message: Message | undefined) => isOpen && message !== undefined && can(message.permission);
  const isWritable = screen.readOnly !== true;
  const allowed = routes.filter((route) => !route.about && isOpen && can(route.permission));
  const posts = allowed.filter(({ method }) => isWritable && method === 'POST').map((route) => route.path);
  const mayPost = (to = '') =>
    routes.some((route) => route.method === 'POST' && route.path === apiRoot + to && can(route.permission));

  const { schedule } = screen;
  const fields = withStandIns(fieldsOf(viewpoint), viewpoint).map((field) =>
    field.name === schedule?.field || field.name === schedule?.time ? { ...field, schedule } : field,
  );
  const among = (names: readonly string[] = []) => names.filter((name) => fields.some((field) => field.name === name));
  const plain = fields
    .filter(({ readable, widget, standsFor }) => readable && !standsFor && fitsAColumn.includes(widget))
    .map(({ name }) => name);
  const [titleField = 'id'] = among([screen.titleField ?? 'name', 'title', ...plain]);
  const { tree, adjust, childRows, bulk, upload, library, history, profile, secret } = screen;

  return {
    type,
    path: path.slice(apiRoot.length),
    label: { one: screen.label?.one[locale] ?? humanize(type), many: screen.label?.many[locale] ?? humanize(type) },
    icon: screen.icon ?? 'box',
    section: may(resource.list) ? (screen.section ?? 'content') : 'none',
    can: {
      list: resource.list !== undefined && can(resource.list.permission),
      create: (isWritable && may(resource.create)) || posts.includes(path),
      update: isWritable && may(resource.update),
      delete: isWritable && may(resource.delete),
      restore: isWritable && may(resource.restore),
      listDeleted: may(resource.list) && takes(resource.list, 'deleted'),
    },
    titleField,
    fields,
    columns: among(screen.columns ?? [...new Set([titleField, ...plain])].slice(0, maxDefaultColumns)),
    aside: among(screen.aside),
    searchable: takes(resource.list, 'search'),
    filters: filtersOf(viewpoint),
    sorts: sortsOf(model),
    actions: posts
      .flatMap((post) => (post.startsWith(`${path}/:id/`) ? [post.slice(`${path}/:id/`.length)] : []))
      .map((name) => ({ name, label: labelOf(name) })),
    downloads: declared
      .flatMap(({ downloads = [] }) => downloads)
      .filter(
        (download) =>
          download.with === type && allowed.some((route) => route.path === apiRoot + download.path.split('?')[0]),
      )
      .flatMap(({ path, label, forEach, filtered }) =>
        forEach === undefined
          ? { path, label: label[locale], ...(filtered && { filtered }) }
          : (reader.offered[forEach] ?? []).slice(1).map((value) => ({
              path: `${path}${path.includes('?') ? '&' : '?'}${forEach}=${encodeURIComponent(value)}`,
              label: `${label[locale]} (${value})`,
            })),
      ),
    tools: declared
      .flatMap(({ tools = [] }) => tools)
      .filter((tool) => tool.with === type)
      .flatMap((tool) => describeTool(tool, allowed, viewpoint) ?? []),
    cards: declared
      .flatMap(({ cards = [] }) => cards)
      .filter((card) => card.with === type && may(resource.list))
      .map(({ label, filters, sort, detail }) => ({ label: label[locale], filters, sort, detail })),
    previews: resource.byIds.permission.role ? undefined : declared.find(({ previews }) => previews)?.previews,
    inbox: screen.inbox && { ...screen.inbox, label: screen.inbox.label[locale] },
    views: {
      tree: tree && { ...tree, count: among([tree.count ?? ''])[0] },
      childRows: among(childRows),
      adjust: adjust && { ...adjust, path: mayPost(adjust.path) ? adjust.path : undefined },
      grid: screen.grid,
      bulk,
      upload,
      library,
      history,
      profile,
      secret,
    },
  };
}

/** The resources that the reader may see, in the order of the navigation. */
export function describeResources(api: Api, registry: Registry<HttpManifest>, reader: Reader): ResourceDescription[] {
  const screenOf = ({ type, resource }: Model): Screen =>
    registry.domains.find(({ name }) => name === resource.domain)?.screens?.resources?.[type] ?? {};

  return [...api.models.values()]
    .filter(({ resource }) => reader.can(resource.byIds.permission))
    .sort((a, b) => (screenOf(a).order ?? 100) - (screenOf(b).order ?? 100))
    .map((model) => describe(model, screenOf(model), api, registry, reader));
}
