import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findDomains } from '../../src/app/discovery.ts';
import { builtIn } from '../../src/client/built-in.ts';
import { listParameters } from '../../src/http/jsonapi/list-parameters.ts';
import { buildModels } from '../../src/http/jsonapi/model.ts';
import { Registry } from '../../src/kernel/registry.ts';
import { launch, repository } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

const models = [...buildModels(new Registry(await findDomains())).values()];
const actions = ['list', 'bySlug', 'create', 'update', 'delete', 'restore'];
const byType = (describe) => Object.fromEntries(models.map((model) => [model.type, describe(model)]));
const filtersIn = (model) => [...listParameters(model)].filter(([name]) => name.startsWith('filter['));
const nameOf = ([parameter]) => parameter.split(/[[\]]/)[1];
const setOf = (names) => Object.fromEntries(names.map((name) => [name, true]));

const compile = (project) =>
  launch(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project], { cwd: repository }).ended;

test('results follow include and fields, and a wrong filter, include or write does not compile', async () => {
  expect(await compile('tests/client')).toMatchObject({ status: 0, stdout: '' });
});

test("the client's relationships, cursors and repeated filters are the server's", () => {
  const described = Object.entries(builtIn).map(([type, { relationships = {}, cursor = false, repeats = [] }]) => [
    type,
    { relationships, cursor, repeats },
  ]);

  const relationshipOf = ({ target, held, loaded }) => ({
    type: target.type,
    key: held?.key,
    inverseKey: loaded?.inverseKey,
    writable: loaded?.write && true,
    only: held?.byIds && Object.keys(held.byIds.output.element.shape).filter((name) => name !== 'id'),
  });
  expect(Object.fromEntries(described)).toEqual(
    byType((model) => ({
      relationships: Object.fromEntries([...model.relationships].map(([name, each]) => [name, relationshipOf(each)])),
      cursor: listParameters(model).has('page[after]'),
      repeats: filtersIn(model)
        .filter(([, { repeats }]) => repeats)
        .map(nameOf),
    })),
  );
});

test("the client's types name the server's messages, attributes and filters", async () => {
  const served = byType((model) => ({
    messages: Object.fromEntries(actions.map((action) => [action, model.resource[action]?.name ?? null])),
    attributes: setOf([...model.attributes, ...model.attached.keys()]),
    filters: setOf(filtersIn(model).map(nameOf)),
    hasMeta: model.resource.meta !== undefined,
  }));
  const folder = scratchFolder();
  const client = join(repository, 'src/client').replaceAll('\\', '/');
  const source = `
    import type { BuiltIn, FilterOf } from '${client}/index.ts';
    import type { Attributes, Declared, Get, TypesOf } from '${client}/record-types.ts';

    export const served: {
      [T in keyof BuiltIn]: {
        messages: { [Action in '${actions.join("' | '")}']: Get<Declared<BuiltIn, T, Action>, 'name', null> };
        attributes: Record<keyof Attributes<BuiltIn, T>, true>;
        filters: Record<keyof FilterOf<T>, true>;
        hasMeta: 'meta' extends keyof TypesOf<BuiltIn, T> ? true : false;
      };
    } = ${JSON.stringify(served, null, 2)};`;
  writeFileSync(join(folder, 'served.mts'), source);
  const config = {
    extends: join(repository, 'tests/client/tsconfig.json'),
    compilerOptions: { rootDir: '/', rewriteRelativeImportExtensions: false, allowImportingTsExtensions: true },
    include: ['served.mts'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  expect(await compile(folder)).toMatchObject({ status: 0, stdout: '' });
});
