import { listInput, type Page, type PageRequest, type Query } from 'shelfline/contracts';
import { parseInput } from '../../kernel/validation.ts';
import type { ResourceRecord } from '../declarations/resource.ts';
import { locatedBy } from '../edge/errors.ts';
import type { Exchange } from './exchange.ts';
import type { Model } from './model.ts';
import { locateParameter, type Parameters, parametersOf } from './parameters.ts';

const paging = listInput({}, ['id'], { cursor: true }).pick({ page: true });

export const pageParameters: Parameters = parametersOf(listInput({}, ['id']).pick({ page: true }));

/** The page that the input asks for, with its defaults. */
export function pageAskedIn({ page }: Readonly<Record<string, unknown>>): PageRequest {
  try {
    return parseInput(paging, { page }).page;
  } catch (error) {
    return locatedBy(locateParameter(parametersOf(paging)))(error);
  }
}

export function askForList<Result = Page<ResourceRecord>>(
  exchange: Exchange,
  model: Model,
  list: Query,
  parameters: Parameters,
  input: Readonly<Record<string, unknown>>,
): Promise<Result> {
  const { size } = paging.safeParse({ page: input.page }).data?.page ?? { size: 1 };
  return exchange.site.memory
    .load(exchange.request, model, size, () => exchange.ask<Result>(list, input))
    .catch(locatedBy(locateParameter(parameters, [...exchange.query.keys()])));
}
